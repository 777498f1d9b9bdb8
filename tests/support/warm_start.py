"""Running `holdback` in a new process without its imports, which take most of a command's time.

One process imports everything, and forks for each command. Run this module to be that process.
"""

import gc
import json
import os
import signal
import socket
import subprocess
import sys
from functools import cache
from pathlib import Path
from select import select
from threading import Lock

_one_at_a_time = Lock()


class Warm:
    """As much of `Popen` as the tests use."""

    def __init__(self, command, env, stdin, stdout, stderr):
        self.returncode, (self._news, theirs) = None, socket.socketpair()
        asked = json.dumps([command, env, str(Path.cwd())]).encode()
        with theirs, _one_at_a_time:
            files = [each.fileno() for each in (stdin, stdout, stderr, theirs)]
            socket.send_fds(_parent()[0], [asked], files)
        self.pid = int(self._news.recv(10, socket.MSG_WAITALL))

    def send_signal(self, how):
        os.kill(self.pid, how)

    def poll(self):
        return self.wait(0)

    def wait(self, seconds):
        if self.returncode is None and select([self._news], [], [], seconds)[0]:
            with self._news:
                self.returncode = int(self._news.recv(10, socket.MSG_WAITALL))
        return self.returncode


@cache
def _parent():
    ours, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
    with theirs, Path(os.devnull).open("w") as nowhere:
        command = [sys.executable, __file__, str(theirs.fileno())]
        options = {"stdin": subprocess.DEVNULL, "stdout": nowhere, "pass_fds": [theirs.fileno()]}
        return ours, subprocess.Popen(command, **options)


def stop():
    if _parent.cache_info().currsize:
        ours, process = _parent()
        ours.close()
        process.wait()


def _become_a_command(requests):
    """Returns only in a new process. Its parent is a watcher, which reports its id and its end."""
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while True:
        asked, files, _, _ = socket.recv_fds(requests, 200_000, 4)
        if not asked:
            sys.exit()
        if not os.fork():
            break
        for each in files:
            os.close(each)
    requests.close()
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    if pid := os.fork():
        os.write(files[3], b"%10d" % pid)
        os.write(files[3], b"%10d" % os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
        os._exit(0)
    for number, each in enumerate(files[:3]):
        os.dup2(each, number)
    for each in files:
        os.close(each)
    sys.argv, env, folder = json.loads(asked)
    os.environ.clear()
    os.environ.update(env)
    os.chdir(folder)


if __name__ == "__main__":
    del sys.path[0]  # this folder's modules would hide others
    import cli.running  # noqa: F401
    from cli.main import main

    gc.freeze()
    _become_a_command(socket.socket(fileno=int(sys.argv[1])))
    main()
