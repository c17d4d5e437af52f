"""The system calls that students' code may make, enforced through the system's libseccomp.

Whatever is not listed fails: sockets of every kind, new processes, signals to others, tracing, mounts.
"""

import ctypes
import errno
import os
from functools import cache
from typing import ClassVar

_ALLOW, _FAIL_WITH = 0x7FFF0000, 0x00050000
_NOT_EQUAL, _MASKED_EQUAL = 1, 7
_WORD = 0xFFFFFFFF

_FREE = """
    read write readv writev pread64 pwrite64 preadv pwritev lseek close close_range dup dup2 dup3 pipe pipe2
    stat fstat lstat newfstatat statx statfs fstatfs access faccessat faccessat2 readlink readlinkat
    getdents getdents64 getcwd chdir fchdir mkdir mkdirat rmdir unlink unlinkat rename renameat renameat2
    creat ftruncate fsync fdatasync fadvise64 umask sendfile
    brk mmap munmap mremap mprotect madvise msync mbind get_mempolicy membarrier
    futex set_robust_list set_tid_address rseq sched_yield sched_getaffinity getcpu exit exit_group
    rt_sigaction rt_sigprocmask rt_sigreturn rt_sigpending rt_sigsuspend rt_sigtimedwait sigaltstack
    restart_syscall pause alarm setitimer getitimer nanosleep clock_nanosleep wait4
    clock_gettime clock_getres gettimeofday time times getrusage getrlimit getrandom uname sysinfo
    getpid gettid getppid getpgrp getuid geteuid getgid getegid getgroups getresuid getresgid
    poll ppoll select pselect6 epoll_create epoll_create1 epoll_ctl epoll_wait epoll_pwait eventfd2
    sendto recvfrom getsockname getsockopt shutdown
"""
# Landlock does not cover these, so they must not act; but copying a file should not fail for their sake.
_IGNORED = "chmod fchmod fchmodat fchmodat2 flock"
_FORBIDDEN = "socket connect bind fork vfork execve execveat ptrace truncate"
_UNSUPPORTED = "listxattr llistxattr flistxattr"

_CLONE_THREAD = 0x10000
_UNIX, _STREAM = 1, 1
# Not F_SETOWN, nor its ioctl, which would have the kernel signal another process; nor leases.
_FILE_CONTROLS = (*range(8), 1030)
_DEVICE_CONTROLS = (0x541B, 0x5421, 0x5450, 0x5451)
_TRUNCATING, _ACCESS = 0o1000, 0o3

Condition = tuple[int, int, int]  # argument & mask == value


class _Comparison(ctypes.Structure):
    _fields_: ClassVar = [
        ("argument", ctypes.c_uint),
        ("operator", ctypes.c_int),
        ("mask", ctypes.c_uint64),
        ("value", ctypes.c_uint64),
    ]


@cache
def library() -> ctypes.CDLL:
    """Raises OSError where it is not installed."""
    loaded = ctypes.CDLL("libseccomp.so.2")
    loaded.seccomp_init.restype = ctypes.c_void_p
    return loaded


def _conditional(pid: int) -> list[tuple[str, list[Condition]]]:
    # Early Landlock lets a file that may only be read be emptied by opening it with O_RDONLY | O_TRUNC.
    openings = [(_TRUNCATING, 0), (_ACCESS, os.O_WRONLY), (_ACCESS, os.O_RDWR)]
    return [
        *(("open", [(1, *flags)]) for flags in openings),
        *(("openat", [(2, *flags)]) for flags in openings),
        ("clone", [(0, _CLONE_THREAD, _CLONE_THREAD)]),
        ("kill", [(0, _WORD, pid)]),
        ("tgkill", [(0, _WORD, pid)]),
        ("prlimit64", [(0, _WORD, 0)]),
        # asyncio needs a connected pair; a stream, unlike a datagram socket, can be sent nowhere else.
        ("socketpair", [(0, _WORD, _UNIX), (1, 0xF, _STREAM)]),
        *(("fcntl", [(1, _WORD, control)]) for control in _FILE_CONTROLS),
        *(("ioctl", [(1, _WORD, control)]) for control in _DEVICE_CONTROLS),
    ]


def _check(status: int) -> None:
    if status < 0:
        raise OSError(-status, f"seccomp: {os.strerror(-status)}")


def restrict() -> None:
    seccomp = library()
    # "No such call" makes the C library fall back from clone3 and openat2, whose arguments no filter sees.
    context = ctypes.c_void_p(seccomp.seccomp_init(ctypes.c_uint32(_FAIL_WITH | errno.ENOSYS)))

    def add(action: int, name: str, conditions: list[Condition], test: int = _MASKED_EQUAL) -> None:
        number = seccomp.seccomp_syscall_resolve_name(name.encode())
        if number < 0:  # not a call of this architecture
            return
        tests = [_Comparison(argument, test, mask, value) for argument, mask, value in conditions]
        array = (_Comparison * len(tests))(*tests)
        _check(seccomp.seccomp_rule_add_array(context, ctypes.c_uint32(action), number, len(tests), array))

    for action, names in (
        (_ALLOW, _FREE),
        (_FAIL_WITH, _IGNORED),
        (_FAIL_WITH | errno.EPERM, _FORBIDDEN),
        (_FAIL_WITH | errno.ENOTSUP, _UNSUPPORTED),
    ):
        for name in names.split():
            add(action, name, [])
    for name, conditions in _conditional(os.getpid()):
        add(_ALLOW, name, conditions)
    add(_FAIL_WITH | errno.EPERM, "clone", [(0, _CLONE_THREAD, 0)])
    # Copying a file's times is ignored too. Setting them to now must fail, or Path.touch makes no file.
    add(_FAIL_WITH, "utimensat", [(2, 0, 0)], _NOT_EQUAL)
    _check(seccomp.seccomp_load(context))
    seccomp.seccomp_release(context)
