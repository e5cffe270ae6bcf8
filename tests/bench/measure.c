// Usage: measure PROGRAM ARGUMENT...
// Runs a program with its output discarded, and prints its seconds, its peak memory in bytes and
// its exit status. A process inherits its parent's peak, so the parent must be as small as this
// one.
#include <fcntl.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

int main(int count, char **words) {
    if (count < 2)
        return 2;
    const double start = seconds();
    const pid_t child = fork();
    if (child == 0) {
        const int nowhere = open("/dev/null", O_WRONLY);
        dup2(nowhere, STDOUT_FILENO);
        dup2(nowhere, STDERR_FILENO);
        execvp(words[1], words + 1);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    if (child < 0 || waitpid(child, &status, 0) < 0 || getrusage(RUSAGE_CHILDREN, &usage) != 0)
        return 2;
    printf("%f %ld %d\n", seconds() - start, usage.ru_maxrss * 1024,
           WIFEXITED(status) ? WEXITSTATUS(status) : -1);
    return 0;
}
