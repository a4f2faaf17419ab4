"""What the tests of the Python clients share. python-clients.test.ts runs them against a server."""

import os
import time

from sc_client import client, session

URL = os.environ["SC_SERVER_URL"]
PATIENCE_SECONDS = 20

# The client sleeps for this long and then takes its socket for open. A loaded machine needs more than 0.1 s.
session.SERVER_ESTABLISH_CONNECTION_TIME = 0.5


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("The condition did not come true")
        time.sleep(0.01)


def connect():
    client.connect(URL)
    wait_until(client.is_connected)


def ask_runner(command):
    """Has the test runner `stop` or `start` the server, and waits until it has."""
    print(command, flush=True)
    input()
