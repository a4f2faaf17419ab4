"""Runs one file of tests, and exits at once: the client's reader thread may linger for ten seconds."""

import os
import sys
import unittest

result = unittest.main(module=sys.argv[1], argv=sys.argv[:1], exit=False).result
sys.stderr.flush()
os._exit(0 if result.wasSuccessful() else 1)
