"""Nothing is lost: whatever goes wrong, an old output file stays whole and no other is left."""

import os
import resource
import shutil
import signal
import stat
import subprocess

from harness import DUALIZE, CommandTest
from samples import GOOD, MALFORMED, MIXED, many

OLD = "what was there before\n"
WRITERS = ["dual --to yaml", "convert --to json", "convert --to openmath", "export --to openmath",
           "export --to coq", "render --to html", "render --to latex"]


class Output(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("in.yaml", GOOD)
        self.out = self.write("out", OLD)
        self.dual = self.dualize("dual", "in.yaml").stdout

    def start(self, words, **options):
        options.setdefault("stderr", subprocess.PIPE)
        return subprocess.Popen([DUALIZE, *words.split()], cwd=self.folder, text=True, **options)

    def assert_fails(self, words, reason, **options):
        with self.start(words, **options) as process:
            said = process.stderr.read()
        self.assertEqual(process.returncode, 2, said)
        self.assertRegex(said, f"^dualize: error: cannot write .*{reason}\n$")

    def assert_untouched(self):
        self.assertEqual(self.read("out"), OLD)
        self.assertEqual(sorted(os.listdir(self.folder)), ["in.yaml", "out"])

    def test_bad_input(self):
        self.dualize("dual", "-", "-o", "out", stdin=MIXED, status=1)
        self.dualize("dual", "-", "-o", "out", stdin=MALFORMED, status=2)
        self.assert_untouched()

    def test_no_room_for_the_file(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        for theory in [GOOD, many(1000)]:
            self.write("in.yaml", theory)
            for writer in WRITERS:
                with self.subTest(writer):
                    self.assert_fails(f"{writer} in.yaml -o out", "File too large", preexec_fn=limit)
                    self.assert_untouched()

    def test_a_full_device(self):
        for words in [f"{w} in.yaml" for w in WRITERS] + ["check in.yaml", "check --json in.yaml", "rules", "--help"]:
            with self.subTest(words), open("/dev/full", "wb") as full:
                self.assert_fails(words, "No space left on device", stdout=full)

    def test_a_closed_pipe_ends_the_command_quietly(self):
        others = ["check in.yaml in.yaml", "check --json in.yaml", "rules", "--help", "dual in.yaml -o /dev/stdout"]
        for words in [f"{w} in.yaml" for w in WRITERS] + others:
            reader, writer = os.pipe()
            os.close(reader)
            with self.subTest(words), open(writer, "wb") as pipe:
                with self.start(words, stdout=pipe, restore_signals=False) as process:
                    self.assertEqual(process.stderr.read(), "")
                self.assertEqual(process.returncode, -signal.SIGPIPE)

    def test_what_is_read_only_is_named(self):
        program = shutil.copy(DUALIZE, self.folder)  # where any user can run it
        user = {"user": 65534} if os.getuid() == 0 else {}
        self.addCleanup(self.folder.chmod, 0o700)
        for folder, file, name, cause in [(0o555, 0o666, "out", "the folder ./ is read-only"),
                                          (0o555, 0o666, "new", "the folder ./ is read-only"),
                                          (0o777, 0o444, "out", "the file is read-only")]:
            self.out.chmod(file)
            self.folder.chmod(folder)
            self.assert_fails(f"dual in.yaml -o {name}", cause + ".*", executable=program, **user)
            self.assertEqual(self.read("out"), OLD)

    def test_places_that_cannot_be_written(self):
        self.assert_fails("dual in.yaml -o absent/out", "No such file or directory")
        self.assert_fails("dual in.yaml -o .", "Is a directory")
        self.assert_untouched()
        (self.folder / "loop").symlink_to("loop")
        self.assert_fails("dual in.yaml -o loop", "symbolic links")

    def stop_while_writing(self, **options):
        """Gives the command, stopped at a moment when its temporary file exists."""
        self.write("in.yaml", many(3000))
        for _ in range(50):
            self.write("out", OLD)
            process = self.start("export in.yaml --to openmath -o out", stderr=None, **options)
            while process.poll() is None and len(os.listdir(self.folder)) == 2:
                pass
            process.send_signal(signal.SIGSTOP)
            if process.returncode is None:
                os.waitid(os.P_PID, process.pid, os.WSTOPPED | os.WEXITED | os.WNOWAIT)
            sizes = [p.stat().st_size for p in self.folder.glob(".dualize-*")]
            if sizes and sizes[0] < 200_000:
                return process
            process.send_signal(signal.SIGCONT)
            process.wait()
        self.fail("the temporary file was never seen")

    def test_any_signal_that_ends_the_command_removes_the_temporary_file(self):
        def prepare():
            signal.signal(number, signal.SIG_DFL)
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

        for name in ["INT", "TERM", "HUP", "USR1", "ALRM", "PIPE", "ABRT", "RTMAX"]:
            number = getattr(signal, "SIG" + name)
            process = self.stop_while_writing(preexec_fn=prepare)
            process.send_signal(number)
            process.send_signal(signal.SIGCONT)
            self.assertEqual(process.wait(), -number)
            self.assert_untouched()

    def test_an_ignored_signal_stays_ignored(self):
        process = self.stop_while_writing(preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
        for number in [signal.SIGHUP, signal.SIGWINCH, signal.SIGCHLD]:
            process.send_signal(number)
        process.send_signal(signal.SIGCONT)
        self.assertEqual(process.wait(), 0)
        self.dualize("verify", "out")

    def test_the_output_may_be_the_input(self):
        self.dualize("dual", "in.yaml", "-o", "in.yaml")
        self.assertEqual(self.read("in.yaml"), self.dual)

    def test_permissions_are_kept_and_a_new_file_follows_the_umask(self):
        self.out.chmod(0o604)
        for name in ["out", "new"]:
            with self.start(f"dual in.yaml -o {name}", umask=0o027) as process:
                self.assertEqual(process.wait(), 0)
        self.assertEqual(stat.S_IMODE(self.out.stat().st_mode), 0o604)
        self.assertEqual(stat.S_IMODE((self.folder / "new").stat().st_mode), 0o640)

    def test_symbolic_links_stay_links(self):
        (self.folder / "sub").mkdir()
        for link, target in [("sub/near", "../out"), ("far", "sub/near"), ("dangling", "sub/new")]:
            (self.folder / link).symlink_to(target)
        for link, target in [("far", "out"), ("dangling", "sub/new")]:
            self.dualize("dual", "in.yaml", "-o", link)
            self.assertTrue((self.folder / link).is_symlink())
            self.assertEqual(self.read(target), self.dual)

    def test_standard_output_by_name(self):
        for name in ["-", "/dev/stdout", "/dev/fd/1"]:
            self.assertEqual(self.dualize("dual", "in.yaml", "-o", name).stdout, self.dual)
        with open(self.out, "a") as log, self.start("dual in.yaml -o /dev/stdout", stdout=log) as process:
            self.assertEqual(process.wait(), 0)
        self.assertEqual(self.read("out"), OLD + self.dual)

    def test_named_pipes(self):
        for name in ["source", "sink"]:
            os.mkfifo(self.folder / name)
        with self.start("dual source -o sink") as process:
            self.write("source", GOOD)
            self.assertEqual(self.read("sink"), self.dual)
        self.assertEqual(process.returncode, 0)
        self.assertTrue((self.folder / "sink").is_fifo())
