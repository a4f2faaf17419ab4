"""The agents, modules, server and action utilities of py-sc-kpm."""

import os
import queue
import signal
import threading
import unittest

from sc_client import client
from sc_client.constants import sc_type as t
from sc_client.constants.common import ScEventType
from sc_client.models import ScLinkContentType
from sc_kpm import ScAgent, ScAgentClassic, ScKeynodes, ScModule, ScResult, ScServer, utils
from sc_kpm.identifiers import ActionStatus
from sc_kpm.sc_sets import ScSet, ScStructure
from sc_kpm.utils import action_utils as actions
from support import PATIENCE_SECONDS, URL

MULTIPLY = ["action", "action_multiply"]


class Multiplier(ScAgentClassic):
    def __init__(self):
        super().__init__("action_multiply")

    def on_event(self, _initiated, _arc, action):
        factors = actions.get_action_arguments(action, 2)
        if all(factors):
            left, right = map(utils.get_link_content_data, factors)
            actions.generate_action_result(action, number(left * right))
        actions.finish_action_with_status(action, all(factors))
        return ScResult.OK


class Listener(ScAgent):
    def __init__(self, element):
        super().__init__(element, ScEventType.AFTER_GENERATE_INCOMING_ARC)
        self.heard = queue.Queue()

    def on_event(self, _element, _arc, source):
        self.heard.put(source)
        return ScResult.OK


def number(value):
    return utils.generate_link(value, ScLinkContentType.INT)


def product_of(action):
    return [utils.get_link_content_data(link) for link in ScStructure(set_node=actions.get_action_result(action))]


def is_in(status, action):
    return utils.check_connector(t.VAR_PERM_POS_ARC, ScKeynodes[status], action)


class Actions(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.server = ScServer(URL)
        cls.server.start()
        cls.addClassCleanup(cls.server.stop)
        cls.server.add_modules(ScModule(Multiplier()))

    def test_execute_agent(self):
        action, succeeded = actions.execute_agent({number(6): False, number(7): False}, MULTIPLY, wait_time=PATIENCE_SECONDS)
        self.assertEqual((succeeded, product_of(action)), (True, [42]))

    def test_call_and_wait_for_an_action_that_fails(self):
        action = actions.call_agent({number(6): False}, MULTIPLY)
        actions.wait_agent(PATIENCE_SECONDS, action)
        self.assertTrue(is_in(ActionStatus.ACTION_FINISHED_UNSUCCESSFULLY, action))

    def test_an_action_made_step_by_step(self):
        action = actions.generate_action(*MULTIPLY)
        actions.add_action_arguments(action, {number(3): False, number(5): False})
        self.assertTrue(actions.check_action_class("action_multiply", action))
        self.assertFalse(actions.check_action_class("lang_ru", action))
        self.assertTrue(actions.execute_action(action, wait_time=PATIENCE_SECONDS))
        self.assertEqual(product_of(action), [15])

    def test_a_dynamic_argument(self):
        fixed, changing = number(1), number(2)
        action = actions.generate_action("action")
        actions.add_action_arguments(action, {fixed: False, changing: True})
        first, holder = actions.get_action_arguments(action, 2)
        self.assertEqual(first, fixed)
        self.assertEqual(utils.search_element_by_role_relation(action, ScKeynodes["rrel_dynamic_argument"]), holder)
        self.assertTrue(utils.check_connector(t.VAR_TEMP_POS_ARC, holder, changing))

    def test_waiting_for_an_action_that_no_agent_takes(self):
        action = actions.generate_action("action", "action_nobody_takes")
        actions.call_action(action)
        actions.wait_agent(0.1, action)
        self.assertFalse(is_in(ActionStatus.ACTION_FINISHED, action))
        actions.finish_action(action)
        self.assertTrue(is_in(ActionStatus.ACTION_FINISHED, action))


class Modules(unittest.TestCase):
    def test_an_agent_hears_only_while_it_is_registered(self):
        server = ScServer(URL)
        with server.connect():
            bell = utils.generate_node(t.CONST_NODE)
            agent, module = Listener(bell), ScModule()

            def ring(is_heard):
                ringer = ScSet(bell).set_node
                if is_heard:  # A ring that should have gone unheard would be first in the queue.
                    self.assertEqual(agent.heard.get(timeout=PATIENCE_SECONDS), ringer)

            module.add_agent(agent)
            server.add_modules(module)
            ring(False)
            with server.register_modules():
                ring(True)
                module.remove_agent(agent)
                ring(False)
                module.add_agent(agent)
                ring(True)
                server.remove_modules(module)
                ring(False)
                server.add_modules(module)
                ring(True)
        self.assertFalse(client.is_connected())

    @unittest.skipUnless(hasattr(signal, "pause"), "py-sc-kpm cannot serve() on Windows")
    def test_serving_until_interrupted(self):
        server, outcomes, served = ScServer(URL), [], threading.Event()

        def call_then_interrupt():
            arguments = {number(2): False, number(4): False}
            outcomes.append(actions.execute_agent(arguments, MULTIPLY, wait_time=PATIENCE_SECONDS)[1])
            while not served.wait(0.1):
                os.kill(os.getpid(), signal.SIGINT)

        signal.signal(signal.SIGINT, lambda *_: None)
        with server.start():
            server.add_modules(ScModule(Multiplier()))
            threading.Thread(target=call_then_interrupt).start()
            server.serve()
            served.set()
        self.assertEqual(outcomes, [True])
