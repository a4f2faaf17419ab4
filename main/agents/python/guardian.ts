/**
 * A Python program that runs a module's `main.py` as its child, and ends it, with all that it started,
 * when its own input closes. The system closes that pipe however the engine goes away, even by
 * `kill -9`. It is a process of its own because a thread could not act while the module holds the GIL.
 */
export const GUARDIAN: string = `
import os, signal, subprocess, sys, threading

WINDOWS = os.name == "nt"
GRACE_SECONDS = 2


def join_job_that_ends_with_this_process():
    import ctypes

    kernel = ctypes.windll.kernel32
    kernel.CreateJobObjectW.restype = ctypes.c_void_p
    job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
    limits = (ctypes.c_uint32 * (36 if sys.maxsize > 2**32 else 28))()
    limits[4] = 0x2000  # LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
    kernel.SetInformationJobObject(job, 9, limits, ctypes.sizeof(limits))
    kernel.AssignProcessToJobObject(job, ctypes.c_void_p(-1))


def await_module():
    code = module.wait()
    with ending:
        os._exit(code if code >= 0 else 128 - code)


if WINDOWS:
    join_job_that_ends_with_this_process()
ending = threading.Lock()
module = subprocess.Popen([sys.executable, sys.argv[1]], stdin=subprocess.DEVNULL)
waiter = threading.Thread(target=await_module, daemon=True)
waiter.start()

os.read(0, 1)
ending.acquire()
if WINDOWS:
    os._exit(1)
try:
    module.send_signal(signal.SIGINT)  # py-sc-kpm's serve() returns on it
    module.wait(GRACE_SECONDS)
finally:
    os.killpg(0, signal.SIGKILL)
`;
