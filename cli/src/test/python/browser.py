"""Headless Chromium, and what the lecture of `course new lecture` must do wherever it is shown."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Locator, Page, expect, sync_playwright

PATIENCE_MS = 240_000


@contextmanager
def chromium(offline: bool) -> Iterator[Page]:
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=os.environ["CHROMIUM"])
        page = browser.new_page(offline=offline, viewport={"width": 1280, "height": 900})
        page.set_default_timeout(PATIENCE_MS)
        yield page
        browser.close()


def check_formula(view: Locator) -> None:
    expect(view.locator("mjx-container").first).to_be_visible()


def check_chart(view: Locator) -> None:
    chart = view.locator(".jp-OutputArea img").first
    expect(chart).to_be_visible()
    assert chart.evaluate("image => image.decode().then(() => image.naturalWidth)") > 300


def check_puzzle(view: Locator) -> None:
    puzzle = view.locator(".il-puzzle")
    for token in "AA":
        puzzle.locator(f"[data-token='{token}']").click()
    puzzle.locator("[data-action=undo]").click()
    expect(puzzle.locator(".il-position")).to_have_text("1 step taken")
    for token in "BAB":
        puzzle.locator(f"[data-token='{token}']").click()
    expect(puzzle.locator(".il-outcome")).to_contain_text("You broke it")


def check_stepper(view: Locator) -> None:
    stepper = view.locator(".il-stepper")
    expect(stepper.locator("svg.il-timeline")).to_be_visible()
    stepper.locator("[data-action=forward]").click()
    stepper.page.keyboard.press("ArrowRight")
    stepper.page.keyboard.press("ArrowRight")
    expect(stepper.locator(".il-position")).to_have_text("Step 3 of 4")
    expect(stepper.locator(".il-cells .il-value")).to_have_text("true")
    stepper.page.keyboard.press("ArrowLeft")
    expect(stepper.locator(".il-cells .il-value")).to_have_text("false")


def check_prediction(view: Locator) -> None:
    view.get_by_role("radio", name="It cannot").check()
    view.get_by_role("button", name="Commit").click()
    expect(view.locator(".il-verdict")).to_contain_text("Right.")
    expect(view.get_by_text("Freedom from deadlock holds")).to_be_visible()


CHECKS = (check_formula, check_chart, check_puzzle, check_stepper, check_prediction)
