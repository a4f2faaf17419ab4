"""The keynodes, sets and common utilities of py-sc-kpm."""

import unittest

from sc_client import client
from sc_client.constants import sc_type as t
from sc_client.constants.exceptions import InvalidTypeError, InvalidValueError
from sc_client.models import ScLinkContentType
from sc_kpm import ScKeynodes, ScServer, utils
from sc_kpm.sc_sets import ScNumberedSet, ScOrientedSet, ScSet, ScStructure
from sc_kpm.utils.iteration_utils import iter_links_data
from support import URL

setUpModule = ScServer(URL).connect
tearDownModule = client.disconnect


def nodes(count):
    return utils.generate_nodes(*[t.CONST_NODE] * count)


class Keynodes(unittest.TestCase):
    def test_life_of_a_keynode(self):
        self.assertFalse(ScKeynodes.get("comet").is_valid())
        self.assertFalse(ScKeynodes.resolve("comet", None).is_valid())
        self.assertRaises(InvalidValueError, lambda: ScKeynodes["comet"])
        comet = ScKeynodes.resolve("comet", t.CONST_NODE_CLASS)
        self.assertEqual((ScKeynodes["comet"], utils.get_element_system_identifier(comet)), (comet, "comet"))
        self.assertTrue(ScKeynodes.erase("comet"))
        self.assertFalse(ScKeynodes.get("comet").is_valid())

    def test_roles(self):
        self.assertEqual(utils.get_element_system_identifier(ScKeynodes.rrel_index(10)), "rrel_10")


class Sets(unittest.TestCase):
    def test_what_all_kinds_share(self):
        for kind in (ScSet, ScStructure, ScOrientedSet, ScNumberedSet):
            with self.subTest(kind.__name__):
                a, b, c, outsider = nodes(4)
                made = kind(a, b)
                made.add(c)
                reopened = kind(set_node=made.set_node)
                self.assertEqual(reopened, made)
                self.assertEqual((reopened.elements_set, set(reopened), len(reopened)), ({a, b, c}, {a, b, c}, 3))
                self.assertEqual((b in made, outsider in made, bool(made)), (True, False, True))
                made.remove(b)
                self.assertEqual(made.elements_set, {a, c})
                made.clear()
                self.assertTrue(made.is_empty())

    def test_types_of_the_set_node(self):
        set_nodes = ScSet(set_node_type=t.VAR_NODE).set_node, ScStructure().set_node
        self.assertEqual(client.get_elements_types(*set_nodes), [t.VAR_NODE, t.CONST_NODE_STRUCTURE])
        self.assertRaises(InvalidTypeError, ScStructure, set_node=nodes(1)[0])

    def test_order_is_kept(self):
        for kind in (ScOrientedSet, ScNumberedSet):
            with self.subTest(kind.__name__):
                a, b, c, d = nodes(4)
                ordered = kind(d, a)
                ordered.add(c, b)
                self.assertEqual((ordered.elements_list, list(ordered)), ([d, a, c, b], [d, a, c, b]))
                ordered.remove(a)
                self.assertEqual(ordered.elements_list, [d, c, b])

    def test_numbered_access(self):
        a, b = nodes(2)
        numbered = ScNumberedSet(b, a)
        self.assertEqual((numbered[0], numbered[1]), (b, a))
        self.assertRaises(KeyError, lambda: numbered[2])


class Utilities(unittest.TestCase):
    def test_nodes_and_links(self):
        made = utils.generate_node(t.CONST_NODE_CLASS), utils.generate_link("free", link_type=t.VAR_NODE_LINK)
        self.assertEqual(client.get_elements_types(*made), [t.CONST_NODE_CLASS, t.VAR_NODE_LINK])
        self.assertEqual(utils.get_link_content_data(utils.generate_link(-5, ScLinkContentType.INT)), -5)
        self.assertEqual(list(iter_links_data(utils.generate_links("north", "south"))), ["north", "south"])

    def test_connectors(self):
        source, first, second = nodes(3)
        to_first, to_second = utils.generate_connectors(t.CONST_PERM_POS_ARC, source, first, second)
        pair = utils.generate_connector(t.CONST_COMMON_ARC, source, first)
        self.assertEqual(utils.search_connector(source, second, t.VAR_PERM_POS_ARC), to_second)
        self.assertEqual(utils.search_connectors(source, first, t.VAR_COMMON_ARC, t.VAR_PERM_POS_ARC), [pair, to_first])
        self.assertTrue(utils.erase_connectors(source, first, t.VAR_PERM_POS_ARC))
        self.assertFalse(utils.check_connector(t.VAR_PERM_POS_ARC, source, first))
        self.assertTrue(utils.check_connector(t.VAR_COMMON_ARC, source, first))

    def test_relations(self):
        source, member, related, role, relation = nodes(5)
        utils.generate_role_relation(source, member, role)
        utils.generate_non_role_relation(source, related, relation)
        edge = utils.generate_binary_relation(t.CONST_COMMON_EDGE, member, related, relation)
        self.assertEqual(utils.search_element_by_role_relation(source, role), member)
        self.assertEqual(utils.search_element_by_non_role_relation(source, relation), related)
        self.assertFalse(utils.search_element_by_role_relation(source, relation).is_valid())
        self.assertTrue(utils.check_connector(t.VAR_PERM_POS_ARC, relation, edge))
