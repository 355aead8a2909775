"""The game on a proof's page, played in a browser."""

import json
import re
from dataclasses import replace
from fractions import Fraction

import pytest

from stringgame import certify, load_proof, parse_rules
from stringgame.bounds import published
from stringgame.bounds.records import stored_path
from stringgame.report.games import board_game, gaps, play_html, string_game
from stringgame.settings import ARRIVAL, LIMITED_DEPARTURE

pytestmark = pytest.mark.slow

HOSTILE = '</script><img src=x onerror=alert(1)> $game "&'
PHONE = {"width": 375, "height": 667}

# Plays seeded games, and checks the goal wherever the algorithm could stop. The players differ in
# how many copies they take at once, in their replies, and in how much they refuse from the start.
RANDOM_GAMES = """() => {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const found = { faults: [], phases: 0, refusals: 0, moves: 0 };
  for (let i = 0; i < 60; i++) {
    const s = newGame(i % game.goals.length);
    const choose = i % 2 ? strongestReply : (_, id) => pick(repliesTo(s, id));
    const refusing = pick([0, 0, 0.01, 0.2]);
    for (let step = 0; !isOver(s); step++) {
      const id = pick(playable(s));
      const copies = s.boards.get(id);
      if (random() < refusing) {
        s.refused.add(id);
        found.refusals += 1;
      } else if (step > 300 && random() < 0.5) {
        playRound(s, choose);
      } else {
        augment(s, id, choose(s, id), pick([1n, (copies + 1n) / 2n, copies]));
        settle(s);
      }
      const { top, bottom } = goalOf(s);
      if (optimum(s) * bottom < top * s.alg) found.faults.push(`below the goal in game ${i}`);
      const counts = [...s.pool.values(), ...s.boards.values()];
      if (counts.some((n) => n <= 0n)) found.faults.push(`overdrawn in game ${i}`);
      found.moves += 1;
    }
    found.phases = Math.max(found.phases, s.phase + 1);
  }
  return found;
}"""


@pytest.fixture
def pins(root):
    return certify(parse_rules((root / "examples/pins-k6.rules").read_text(encoding="utf-8")))


@pytest.fixture
def arrivals(root):
    return load_proof(root / "tests/samples/boards-2.json")


@pytest.fixture
def arrival_record():
    return load_proof(stored_path("boards", 4, ARRIVAL))


@pytest.fixture
def play(opened):
    """Opens a proof's game, without the written proof."""

    def show(proof):
        game = board_game(proof) if hasattr(proof, "boards") else string_game(proof)
        head = '<!doctype html><meta charset="utf-8"><body style="font: 16px/1.55 sans-serif">'
        return opened(head + play_html(game))

    return show


def score(page):
    return [page.inner_text(f"#play-{name}") for name in ("opt", "alg", "ratio")]


def button(page, name, kind="one"):
    return page.locator(f"#play-rows [data-name={json.dumps(name)}] .{kind}")


def focused(page):
    """The label or the id of what has the focus, without a number of copies."""
    name = page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.id")
    return re.sub(r"[\d,]+ × ", "", name)


def finish(page):
    page.click("#play-end")
    return page.wait_for_selector("#play-verdict h3").inner_text()


@pytest.mark.parametrize("setting", [ARRIVAL, LIMITED_DEPARTURE])
@pytest.mark.parametrize("k", [3, 4, 22, 1000])
@pytest.mark.parametrize("factor", ["1/100", "1", "1.000001", "1.1", "2"])
def test_goals_are_above_one_and_the_default_above_the_paper(setting, k, factor):
    paper = published.lower_bound(k, setting)
    ratio = 1 + (paper - 1) * Fraction(factor)
    menu, default = gaps(ratio, paper)
    assert default in menu
    assert all(1 < ratio - epsilon < ratio for epsilon in menu)
    assert (ratio - default > paper) == (ratio > paper)


@pytest.mark.parametrize("name", ["record", "pins", "short", "arrivals", "arrival_record"])
def test_no_play_gets_below_the_goal(play, request, name):
    page = play(request.getfixturevalue(name))
    found = page.evaluate(RANDOM_GAMES)
    assert found["faults"] == []
    assert found["phases"] == page.evaluate("game.phases.length")
    assert found["refusals"] > 10 and found["moves"] > 200


def test_cuts_in_bulk_stay_within_one_use_of_their_shares(play, record):
    shares = ["1/2", "1/3", "1/7", "1/43", "1/1806"]
    counts = [1, 1, 5, 1, 37, 2, 10**30, 1, 1, 900, *[1, 3] * 100]
    taken = play(record).evaluate(
        """([shares, counts]) => {
          const reply = { turns: 0, cuts: shares.map((text) => ({ share: fraction(text) })) };
          return counts.map((n) => takeTurns(state, reply, BigInt(n)).map(String));
        }""",
        [shares, list(map(str, counts))],
    )
    used = [0] * len(shares)
    for count, texts in zip(counts, taken, strict=True):
        more = list(map(int, texts))
        assert sum(more) == count and min(more) >= 0
        used = [a + b for a, b in zip(used, more, strict=True)]
        assert all(abs(n - sum(used) * Fraction(x)) < 1 for n, x in zip(used, shares, strict=True))


def test_the_whole_page_plays_offline(cli, record, program, opened, tmp_path):
    program("dot")
    replace(record, meta={"title": HOSTILE}).save(tmp_path / "c.json")
    page = opened(cli("explain", tmp_path / "c.json", "--format", "html").out)
    assert HOSTILE in page.inner_text("h1 + p")
    assert (page.locator("img").count(), page.locator(".wide svg").count()) == (0, 3)
    assert "You are the algorithm" in page.inner_text("#play")
    assert page.inner_text("#play-goal") == "1.4394"
    button(page, "0").click()
    button(page, "010").click()
    assert score(page) == ["3", "2", "1.5000"]
    assert "builds 01210" in page.inner_text("#play-news")
    assert page.locator("#play-move .flipped text").all_text_contents() == list("121")
    assert page.locator("#play-rows text").all_text_contents() == list("01210")
    assert page.locator("#play-rows .matched text").all_text_contents() == list("11")
    assert page.locator("#play-chart .ratio").count() > 1
    page.click("#play-undo")
    assert score(page) == ["2", "1", "2.0000"]
    assert finish(page) == "The adversary wins."
    assert page.inner_text("#play-phase") == "3 of 3"
    verdict = page.inner_text("#play-verdict")
    assert "Nothing is left" in verdict and "ε = 1/200" in verdict and "in that gap" in verdict
    page.click("#play-undo")
    assert score(page) == ["2", "1", "2.0000"]


def test_the_reader_may_stop_or_refuse(play, record):
    page = play(record)
    page.click("#play-stop")
    assert "You stopped" in page.inner_text("#play-verdict")
    assert score(page) == ["1", "0", "∞"]
    page.click("#play-undo")
    for name in ("0", "010", "01210"):
        button(page, name).click()
    assert "starts anew with 1 single edge" in page.inner_text("#play-news")
    assert score(page) == ["5", "3", "1.6667"]
    button(page, "01230", "refuse").click()
    assert button(page, "01230").is_disabled()
    assert finish(page) == "The adversary wins."
    verdict = page.inner_text("#play-verdict")
    assert "You refuse every string" in verdict and "strings that you left" in verdict
    page.click("#play-undo")
    button(page, "01230", "refuse").click()
    assert button(page, "01230").is_enabled()


def test_the_verdict_comes_from_the_score(play, record):
    page = play(record)
    page.evaluate("state.alg = 10n")
    page.click("#play-stop")
    assert page.inner_text("#play-verdict h3") == "You win."


def test_pins_are_drawn(play, pins):
    page = play(pins)
    for name in ("0", "0", "01010", "0121210"):
        button(page, name).click()
    news = page.inner_text("#play-news")
    assert "pins 1 vertex" in news and "builds 012 + 01230" in news
    assert score(page)[:2] == ["6", "4"]
    assert page.locator("#play-move .dropped text").all_text_contents() == list("32")
    assert page.locator("#play-move .pin").get_attribute("cx") == "90"


def test_recipes_and_fees(play, arrivals):
    page = play(arrivals)
    said = []
    for _ in range(2):
        page.evaluate("state.boards = new Map([[5, 1n]]); state.phase = 2; draw()")
        before = int(page.inner_text("#play-alg"))
        button(page, "T").click()
        page.locator("#play-choices button").last.click()
        said.append((int(page.inner_text("#play-alg")) - before, page.inner_text("#play-news")))
    (free, first), (paid, second) = sorted(said)
    assert (free, paid) == (1, 2) and "fee" not in first
    assert "pins 2 vertices. That gives you 1 more edge, as a fee" in second
    page.click("#play-again")
    page.evaluate("state.boards = new Map([[5, 1n]]); draw()")
    button(page, "T").click()
    page.locator("#play-choices button").first.click()
    assert "builds 01230 + 010." in page.inner_text("#play-news")
    assert button(page, "010").count() == 1


def test_boards_with_the_keyboard_alone(explain, opened, board_document):
    renamed = json.loads(json.dumps(board_document).replace('"A"', json.dumps(HOSTILE)))
    page = opened(explain(renamed, "html"))

    def tab_to(name, key="Tab"):
        for _ in range(100):
            if focused(page) == name:
                break
            page.keyboard.press(key)
        assert focused(page) == name

    tab_to("Augment 0")
    page.keyboard.press("Enter")
    assert score(page)[:2] == ["2", "1"]
    assert focused(page).startswith("Augment ")
    tab_to("play-next", "Shift+Tab")
    page.keyboard.press("Enter")
    page.wait_for_selector("#play-news:has-text('Phase 2 has begun')")
    tab_to("All 01010")
    page.keyboard.press("Enter")
    tab_to(f"Augment {HOSTILE}")
    before = int(page.inner_text("#play-alg"))
    page.keyboard.press("Enter")
    assert page.locator("#play-choices button svg").count() == 18
    page.keyboard.press("Escape")
    assert focused(page) == f"Augment {HOSTILE}"
    page.keyboard.press("Space")
    gain = int(page.inner_text("#play-choices :focus").split()[1])
    page.keyboard.press("Enter")
    assert int(page.inner_text("#play-alg")) == before + gain
    assert HOSTILE in page.inner_text("#play-news") and not page.locator("img").count()
    assert focused(page).startswith("Augment ")
    tab_to("play-end", "Shift+Tab")
    page.keyboard.press("Enter")
    assert page.wait_for_selector("#play-verdict h3").inner_text() == "The adversary wins."
    assert (focused(page), page.inner_text("#play-phase")) == ("play-end", "6 of 6")


@pytest.mark.parametrize("size", [PHONE, {"width": 1000, "height": 800}], ids=["phone", "desk"])
def test_buttons_stay_in_place_and_on_the_screen(play, arrival_record, size):
    page = play(arrival_record)
    page.set_viewport_size(size)

    def places():
        return page.locator("#play-controls button, #play-rows button").evaluate_all(
            """(buttons) => buttons.map((button) => {
              const { x, y, width } = button.getBoundingClientRect();
              return [x, y + scrollY + (button.closest("ul")?.scrollTop ?? 0), width];
            })"""
        )

    before = places()
    for _ in range(12):
        page.locator("#play-rows .all[aria-disabled=false]").first.click()
        if page.is_visible("#play-choice"):
            page.locator("#play-choices button").first.click()
        assert page.evaluate("document.documentElement.scrollWidth") <= size["width"]
        now = places()
        assert now[: len(before)] == before
        before = now
    assert len(before) > 8
    finish(page)
    assert places()[:5] == before[:5]
    assert page.evaluate("document.documentElement.scrollWidth") <= size["width"]


def test_another_goal_can_be_undone_and_the_menu_follows(play, record):
    page = play(record)

    def goals():
        return [page.inner_text("#play-menu :checked").split()[0], page.inner_text("#play-goal")]

    button(page, "0").click()
    page.select_option("#play-menu", index=1)
    page.select_option("#play-menu", index=0)
    assert goals() == ["1.2444"] * 2
    assert "Undo brings back your last game" in page.inner_text("#play-news")
    page.click("#play-undo")
    assert (goals(), score(page)[1]) == (["1.4394"] * 2, "1")
    page.select_option("#play-menu", index=0)
    page.goto("about:blank")
    page.go_back()
    assert len(set(goals())) == 1


def test_long_games_are_kept_in_bounded_memory(play, arrival_record):
    page = play(arrival_record)
    page.select_option("#play-menu", label="1.3960 (ε = 1/500)")
    page.evaluate(
        """() => {
          for (let i = 0; i < 1000; i++) {
            const [id] = playable(state);
            makeMove(id, strongestReply(state, id), 1n);
          }
        }"""
    )
    assert finish(page) == "The adversary wins."
    assert page.evaluate("state.alg > 10n ** 7n")
    assert page.evaluate("undos.length") == 100
    assert page.evaluate("state.trail.length") <= 400


def test_a_game_that_plays_itself_can_be_paused(play, record):
    page = play(record)
    page.evaluate("part('end').click(); part('end').click()")
    assert "Paused" in page.inner_text("#play-news")
    assert page.evaluate("timer") is None
    assert finish(page) == "The adversary wins."


def test_the_ratio_one_has_no_game(play, record):
    page = play(replace(record, ratio=Fraction(1)))
    assert "nothing to play for" in page.inner_text("#play")
    assert not page.is_visible("#play-game")
