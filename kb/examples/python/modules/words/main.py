"""An ordinary py-sc-kpm program. With another SC_SERVER_URL, it runs against sc-machine."""

import os
import re
import threading

from sc_client.client import get_elements_types
from sc_client.models import ScAddr, ScLinkContentType
from sc_kpm import ScAgentClassic, ScModule, ScResult, ScServer
from sc_kpm.utils import generate_link, get_link_content_data
from sc_kpm.utils.action_utils import (
    finish_action_with_status,
    generate_action_result,
    get_action_arguments,
)

WORD = re.compile(r"\w+(?:[-'’]\w+)*")


class CountWordsAgent(ScAgentClassic):
    """Counts the words of the link that is its argument."""

    def __init__(self) -> None:
        super().__init__("action_count_words")

    def on_event(self, _initiated: ScAddr, _arc: ScAddr, action: ScAddr) -> ScResult:
        [text] = get_action_arguments(action, 1)
        if not text.is_valid() or not get_elements_types(text)[0].is_link():
            finish_action_with_status(action, is_success=False)
            return ScResult.ERROR_INVALID_PARAMS

        words = WORD.findall(str(get_link_content_data(text)))
        generate_action_result(action, generate_link(len(words), ScLinkContentType.INT))
        finish_action_with_status(action, is_success=True)
        return ScResult.OK


def main() -> None:
    server = ScServer(os.environ["SC_SERVER_URL"])
    with server.start():
        server.add_modules(ScModule(CountWordsAgent()))
        try:
            # In place of server.serve(), which does not work on Windows.
            threading.Event().wait()
        except KeyboardInterrupt:
            pass


if __name__ == "__main__":
    main()
