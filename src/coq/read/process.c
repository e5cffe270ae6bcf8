// A library must not install signal handlers, and none would run on SIGKILL. So the program is the
// child of a guardian: a process that only waits on a socket, the lifeline. When the caller writes
// to the lifeline, or dies in any way, the guardian kills the program and removes the folder.
#include "coq/read/process.h"

#include "base/diagnostic.h"
#include "base/text.h"
#include "coq/read/setup.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#ifndef MSG_NOSIGNAL
#define MSG_NOSIGNAL 0
#endif

enum { SIGNALLED = 128, OPEN_FOLDERS = 16, DESCRIPTOR_MARGIN = 1024 };

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    remove(path);
    return 0;
}

static void remove_folder(const char *folder) {
    nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

static int wait_for(pid_t child) {
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
}

int process_end(Process *process) {
    int status = EXIT_NOT_STARTED;
    if (process->guardian > 0) {
        send(process->lifeline, "", 1, MSG_NOSIGNAL);
        status = wait_for(process->guardian);
        close(process->lifeline);
        close(process->output);
    }
    if (process->folder)
        remove_folder(process->folder);
    *process = (Process){0};
    return status;
}

static void end_at_last(void *process) {
    process_end(process);
}

Process *process_new(Context *context) {
    const char *given = getenv("TMPDIR");
    const char *root = given && *given ? absolute_path(context, given) : "/tmp";
    Process *process = NEW(context, Process);
    context_defer(context, end_at_last, process);
    char *pattern = (char *)string_printf(context, "%s/dualize-XXXXXX", root ? root : given);
    process->folder = mkdtemp(pattern);
    if (!process->folder)
        fail_fatally(context, "cannot make a temporary folder in `%s`: %s; set TMPDIR to another",
                     root ? root : given, strerror(errno));
    return process;
}

const char *process_path(Context *context, const Process *process, const char *name) {
    return string_printf(context, "%s/%s", process->folder, name);
}

_Noreturn static void become_program(const char *folder, const char *const *arguments, int output) {
    setpgid(0, 0);
    struct rlimit files; // coqc never closes a file that it has loaded
    if (getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = files.rlim_max;
        setrlimit(RLIMIT_NOFILE, &files);
    }
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    if (chdir(folder) == 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0 &&
        dup2(open(PROCESS_LOG, O_WRONLY | O_CREAT, S_IRUSR | S_IWUSR), STDERR_FILENO) >= 0)
        execvp(arguments[0], (char *const *)arguments);
    _exit(EXIT_NOT_STARTED);
}

// All signals are blocked here. The descriptors of other threads are closed, lest their pipes be
// kept open.
_Noreturn static void guard(const char *folder, const char *const *arguments, int lifeline,
                            int output) {
    for (int other = STDERR_FILENO + 1; other < output + DESCRIPTOR_MARGIN; other++)
        if (other != lifeline && other != output)
            close(other);
    signal(SIGCHLD, SIG_DFL);
    const pid_t program = fork();
    if (program == 0)
        become_program(folder, arguments, output);
    if (program > 0)
        setpgid(program, program);
    close(output);
    char byte = 0;
    while (read(lifeline, &byte, 1) < 0 && errno == EINTR)
        continue;
    int status = EXIT_NOT_STARTED;
    if (program > 0) {
        kill(-program, SIGKILL);
        status = wait_for(program);
    }
    remove_folder(folder);
    _exit(status);
}

void process_start(Context *context, Process *process, const char *const *arguments) {
    int ends[4] = {-1, -1, -1, -1}; // of the lifeline, then of the output; ours come first
    pid_t guardian = -1;
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 && pipe(ends + 2) == 0) {
        sigset_t all;
        sigset_t before;
        sigfillset(&all);
        for (size_t i = 0; i < COUNT_OF(ends); i++)
            fcntl(ends[i], F_SETFD, FD_CLOEXEC);
        pthread_sigmask(SIG_SETMASK, &all, &before);
        guardian = fork();
        if (guardian == 0) {
            close(ends[0]);
            guard(process->folder, arguments, ends[1], ends[3]);
        }
        pthread_sigmask(SIG_SETMASK, &before, NULL);
    }
    const int error = errno;
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        if (ends[i] >= 0 && (i % 2 == 1 || guardian < 0))
            close(ends[i]);
    if (guardian < 0)
        fail_fatally(context, "cannot start `%s`: %s", arguments[0], strerror(error));
    *process = (Process){process->folder, guardian, ends[0], ends[2]};
}
