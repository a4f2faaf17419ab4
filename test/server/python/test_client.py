"""Every call of py-sc-client."""

import queue
import unittest
from enum import Enum

from sc_client import client
from sc_client.constants import sc_type as t
from sc_client.constants.common import ScEventType
from sc_client.constants.exceptions import ServerError
from sc_client.models import (
    ScAddr,
    ScConstruction,
    ScEventSubscriptionParams,
    ScIdtfResolveParams,
    ScLinkContent,
    ScLinkContentType as Kind,
    SCs,
    ScTemplate,
)
from sc_client.sc_keynodes import ScKeynodes
from support import PATIENCE_SECONDS, connect

setUpModule = connect
tearDownModule = client.disconnect


def nodes(count, node_type=t.CONST_NODE):
    construction = ScConstruction()
    for _ in range(count):
        construction.generate_node(node_type)
    return client.generate_elements(construction)


def link(data, kind=Kind.STRING):
    construction = ScConstruction()
    construction.generate_link(t.CONST_NODE_LINK, ScLinkContent(data, kind))
    return client.generate_elements(construction)[0]


def join(source, target, connector_type=t.CONST_PERM_POS_ARC):
    construction = ScConstruction()
    construction.generate_connector(connector_type, source, target)
    return client.generate_elements(construction)[0]


def keynode(name, node_type=None):
    return client.resolve_keynodes(ScIdtfResolveParams(idtf=name, type=node_type))[0]


def members(of):
    template = ScTemplate()
    template.triple(of, t.VAR_PERM_POS_ARC, t.UNKNOWN >> "_member")
    return {row.get("_member") for row in client.search_by_template(template)}


class Elements(unittest.TestCase):
    def test_construction_with_aliases(self):
        construction = ScConstruction()
        construction.generate_node(t.VAR_NODE_TUPLE, "shelf")
        construction.generate_link(t.CONST_NODE_LINK, ScLinkContent("label", Kind.STRING), "label")
        construction.generate_connector(t.CONST_COMMON_ARC, "shelf", "label", "pair")
        construction.generate_connector(t.CONST_TEMP_NEG_ARC, nodes(1)[0], "pair")
        types = client.get_elements_types(*client.generate_elements(construction))
        self.assertEqual(types, [t.VAR_NODE_TUPLE, t.CONST_NODE_LINK, t.CONST_COMMON_ARC, t.CONST_TEMP_NEG_ARC])

    def test_erase_takes_the_connectors_and_leaves_the_other_end(self):
        box, item = nodes(2)
        arc = join(box, item)
        self.assertTrue(client.erase_elements(box))
        self.assertEqual(client.get_elements_types(item, ScAddr(0)), [t.CONST_NODE, t.UNKNOWN])
        self.assertRaises(ServerError, client.get_elements_types, arc)

    def test_empty_batches(self):
        self.assertEqual(client.generate_elements(ScConstruction()), [])
        self.assertEqual(client.generate_elements_by_scs([]), [])

    def test_scs_with_and_without_an_output_structure(self):
        [structure] = nodes(1, t.CONST_NODE_STRUCTURE)
        texts = [SCs("birds -> heron;;", structure), "birds -> stork;;"]
        self.assertEqual(client.generate_elements_by_scs(texts), [True, True])
        self.assertEqual(members(keynode("birds")), {keynode("heron"), keynode("stork")})
        self.assertIn(keynode("heron"), members(structure))
        self.assertNotIn(keynode("stork"), members(structure))

    def test_a_faulty_text_raises_and_the_others_run(self):
        with self.assertRaisesRegex(ServerError, "fish ->"):
            client.generate_elements_by_scs(["fish -> pike;;", "fish -> ;;"])
        self.assertEqual(members(keynode("fish")), {keynode("pike")})


class Keynodes(unittest.TestCase):
    def test_find_and_resolve(self):
        self.assertFalse(keynode("rivers").is_valid())
        rivers = keynode("rivers", t.CONST_NODE_CLASS)
        self.assertEqual(keynode("rivers"), rivers)
        self.assertEqual(client.get_elements_types(rivers), [t.CONST_NODE_CLASS])

    def test_the_caching_dictionary(self):
        cache = ScKeynodes()
        cache.resolve_identifiers([Enum("Roles", {"FIRST": "rrel_1"})])
        self.assertEqual(cache["rrel_1"], keynode("rrel_1"))
        self.assertFalse(cache["never_mentioned"].is_valid())


class Contents(unittest.TestCase):
    def test_each_kind_comes_back_as_it_went(self):
        values = [("Нёман 🌊", Kind.STRING), ("7", Kind.STRING), (2**40, Kind.INT), (0.1, Kind.FLOAT), (2.0, Kind.FLOAT)]
        made = [link(*value) for value in values]
        overwritten = [link("old") for _ in values]
        self.assertTrue(client.set_link_contents(*(ScLinkContent(*v, a) for v, a in zip(values, overwritten))))
        for links in (made, overwritten):
            self.assertEqual([(got.data, got.content_type) for got in client.get_link_content(*links)], values)

    def test_a_mistyped_item_raises_a_server_error(self):
        self.assertRaises(ServerError, client.set_link_contents, ScLinkContent("many", Kind.INT, link("few")))

    def test_search(self):
        lake, number = link("frozen lakeside"), link(90210, Kind.INT)
        self.assertEqual(client.search_links_by_contents("frozen lakeside", 90210, "frozen"), [[lake], [number], []])
        self.assertEqual(client.search_links_by_contents_substrings("froz", "lakes"), [[lake], [lake]])
        self.assertEqual(client.search_link_contents_by_content_substrings("lakes"), [["frozen lakeside"]])


class Templates(unittest.TestCase):
    def test_generate_then_search_a_quintuple(self):
        owner, relation = nodes(2)
        template = ScTemplate()
        template.quintuple(owner >> "_owner", t.VAR_COMMON_ARC, (t.VAR_NODE, "_pet"), t.VAR_PERM_POS_ARC, relation)
        template.triple("_pet", t.VAR_TEMP_POS_ARC, t.VAR_NODE_LINK >> "_name")
        name = link("Murka")
        made = client.generate_by_template(template, {"_pet": "myself", "_name": name})
        self.assertEqual((len(made), made[0], made.get("_pet"), made.get(8)), (9, owner, keynode("myself"), name))
        [found] = client.search_by_template(template)
        self.assertEqual([tuple(triple) for triple in found], [tuple(triple) for triple in made])

    def test_scs_text(self):
        client.generate_elements_by_scs(["trees -> oak; elm;;"])
        found = client.search_by_template("trees _-> _tree;;")
        self.assertEqual({row.get("_tree") for row in found}, {keynode("oak"), keynode("elm")})
        self.assertEqual(len(client.search_by_template("trees _-> _tree;;", {"_tree": "elm"})), 1)
        planted = client.generate_by_template("trees _-> _tree;;").get("_tree")
        self.assertIn(planted, members(keynode("trees")))

    def test_stored_structure_by_address_and_by_name(self):
        client.generate_elements_by_scs(["any_moon = [* moons _-> _moon;; *];; moons -> io; europa;;"])
        for template in (keynode("any_moon"), "any_moon"):
            self.assertEqual({row[2] for row in client.search_by_template(template)}, members(keynode("moons")))
            self.assertEqual([row[2] for row in client.search_by_template(template, {"_moon": "io"})], [keynode("io")])
            [moon] = nodes(1)
            self.assertEqual(client.generate_by_template(template, {"_moon": moon})[2], moon)
        self.assertEqual(len(members(keynode("moons"))), 4)

    def test_a_search_with_nothing_fixed_raises(self):
        template = ScTemplate()
        template.triple(t.VAR_NODE, t.VAR_PERM_POS_ARC, t.VAR_NODE)
        self.assertRaises(ServerError, client.search_by_template, template)


class Events(unittest.TestCase):
    def watch(self, element, event_type):
        heard = queue.Queue()
        params = ScEventSubscriptionParams(element, event_type, lambda *addrs: heard.put(addrs))
        [subscription] = client.create_elementary_event_subscriptions(params)
        return subscription, lambda: heard.get(timeout=PATIENCE_SECONDS)

    def test_connector_classes(self):
        for kind, connector_type, is_source in [
            ("OUTGOING_ARC", t.CONST_PERM_POS_ARC, True),
            ("INCOMING_ARC", t.CONST_COMMON_ARC, False),
            ("EDGE", t.CONST_COMMON_EDGE, False),
            ("CONNECTOR", t.CONST_TEMP_POS_ARC, True),
        ]:
            with self.subTest(kind):
                watched, other = nodes(2)
                _, next_made = self.watch(watched, ScEventType["AFTER_GENERATE_" + kind])
                _, next_erased = self.watch(watched, ScEventType["BEFORE_ERASE_" + kind])
                connector = join(*((watched, other) if is_source else (other, watched)), connector_type)
                self.assertEqual(next_made(), (watched, connector, other))
                client.erase_elements(connector)
                self.assertEqual(next_erased(), (watched, connector, other))

    def test_content_and_erasure(self):
        note = link("draft")
        _, next_changed = self.watch(note, ScEventType.BEFORE_CHANGE_LINK_CONTENT)
        _, next_erased = self.watch(note, ScEventType.BEFORE_ERASE_ELEMENT)
        client.set_link_contents(ScLinkContent("final", Kind.STRING, note))
        self.assertEqual(next_changed(), (note, ScAddr(0), ScAddr(0)))
        client.erase_elements(note)
        self.assertEqual(next_erased(), (note, ScAddr(0), ScAddr(0)))

    def test_validity_and_destruction(self):
        subscription, _ = self.watch(nodes(1)[0], ScEventType.AFTER_GENERATE_EDGE)
        self.assertTrue(client.is_event_subscription_valid(subscription))
        self.assertTrue(client.destroy_elementary_event_subscriptions(subscription))
        self.assertFalse(client.is_event_subscription_valid(subscription))
        self.assertRaises(ServerError, self.watch, nodes(1)[0], ScEventType.UNKNOWN)
