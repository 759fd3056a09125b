"""The process that runs a Python submission. Its arguments are the memory limit in bytes, and numpy's folder or ""."""

import os
import sys
import threading

import channel
import confinement
import console
import library
from executor import Executor

STACK_BYTES = 255 * 2**20
FRAME_SLOTS = 2**20


def serve() -> None:
    executor = Executor()
    channel.send(done=True)
    while True:
        request = channel.receive()
        if request["kind"] == "load":
            executor.load(request)
        else:
            executor.call(request)


def serve_or_die() -> None:
    try:
        serve()
    except BaseException as error:
        os.write(2, f"{type(error).__name__}: {error}".encode())
    finally:
        os._exit(1)


def forget_own_modules() -> None:
    """A submission that imports a file which it did not hand in must not get one of these."""
    folder = sys.path.pop(0)
    for name, module in list(sys.modules.items()):
        if name != "__main__" and str(getattr(module, "__file__", "")).startswith(folder):
            del sys.modules[name]


def main() -> None:
    memory_bytes, library.numpy_folder = int(sys.argv[1]), sys.argv[2]
    forget_own_modules()
    console.begin()
    # Python 3.11 asks the system for each 16 kB of frames and gives it back, which halves the speed of recursion.
    # One huge frame gets a block of twice its size, and leaves the rest to those above it.
    serve.__code__ = serve.__code__.replace(co_stacksize=FRAME_SLOTS)
    threading.stack_size(STACK_BYTES)
    worker = threading.Thread(target=serve_or_die)
    confinement.confine(memory_bytes, [*sys.path, library.numpy_folder])
    # Paths are then spelt alike on every machine.
    os.getcwd = lambda: os.sep
    worker.start()
    worker.join()


main()
