"""A py-sc-client program that lives through a restart of the server."""

import queue
import unittest

from sc_client import client
from sc_client.constants.common import ScEventType
from sc_client.models import ScEventSubscriptionParams
from sc_kpm import ScKeynodes
from sc_kpm.sc_sets import ScSet
from sc_kpm.utils import generate_link, get_link_content_data
from support import PATIENCE_SECONDS, ask_runner, connect, wait_until


class Restart(unittest.TestCase):
    def test_cached_addresses_hold_and_subscriptions_can_be_made_again(self):
        connect()
        self.addCleanup(client.disconnect)
        note = generate_link("written before the restart")
        hub = ScKeynodes["myself"]
        errors, heard = [], queue.Queue()
        watch = ScEventSubscriptionParams(hub, ScEventType.AFTER_GENERATE_OUTGOING_ARC, lambda *a: heard.put(a[2]))
        client.set_error_handler(errors.append)
        client.set_reconnect_handler(
            post_reconnect_handler=lambda: client.create_elementary_event_subscriptions(watch),
            reconnect_retries=1,
            reconnect_retry_delay=0.1,
        )

        ask_runner("stop")
        wait_until(lambda: not client.is_connected())
        self.assertRaises(Exception, get_link_content_data, note)
        self.assertTrue(any(isinstance(error, ConnectionAbortedError) for error in errors))

        ask_runner("start")
        self.assertEqual(get_link_content_data(note), "written before the restart")
        ScSet(note, set_node=hub)
        self.assertEqual(heard.get(timeout=PATIENCE_SECONDS), note)
