"""How the tests run, and which of them --quick picks."""
import collections
import importlib
import os
import sys
from unittest import mock

import pytest

SAMPLES = 2  # of a test's parameters
LEFT_OUT_FOLDERS = {"calc", "package"}
LEFT_OUT_PROGRAMS = {"soffice", "gmsh", "ccx"}
SLOW_TESTS = {  # each takes seconds
    "test_a_dense_frame_labels_only_its_extremes",
    "test_a_dense_frames_loads_are_given_in_words",
    "test_a_long_regular_table_is_within_the_limits",
    "test_a_slip_that_the_spreadsheet_carries_through_marks_one_cell",
    "test_a_table_longer_than_a_sheet_continues",
    "test_cases_past_the_limit_are_named_in_the_sheet_and_in_summary",
    "test_edited_input_gives_the_solver_s_new_values",
    "test_formulas_follow_a_model_that_was_typed_with_other_habits",
    "test_formulas_give_the_cached_values",
    "test_more_loads_than_a_beam_column_can_follow_are_refused",
    "test_the_banner_says_whether_an_edit_was_followed",
}


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="a sample that needs no Calc, Gmsh or CalculiX")


def skip_at_a_left_out_program(event, details):
    if event == "subprocess.Popen" and os.path.basename(details[0]) in LEFT_OUT_PROGRAMS:
        pytest.skip(f"--quick does not run {details[0]}")


def load_numpy_with_one_thread():
    """Its idle threads spin, and take the cores from other tests. The programs under test keep theirs."""
    with mock.patch.dict(os.environ, OPENBLAS_NUM_THREADS="1"):
        importlib.import_module("numpy")


def pytest_configure(config):
    load_numpy_with_one_thread()
    if config.getoption("--quick"):
        sys.addaudithook(skip_at_a_left_out_program)


def pytest_ignore_collect(collection_path, config):
    return (config.getoption("--quick") and collection_path.parent.name in LEFT_OUT_FOLDERS) or None


def spread(items):
    """Evenly from the first to the last, so that each of a test's lists of parameters varies."""
    places = {round(index * (len(items) - 1) / (SAMPLES - 1)) for index in range(SAMPLES)}
    return [items[place] for place in sorted(places)]


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--quick"):
        return
    by_test = collections.defaultdict(list)
    for item in items:
        if item.originalname not in SLOW_TESTS:
            by_test[item.path, item.originalname].append(item)
    kept = [item for variants in by_test.values() for item in spread(variants)]
    config.hook.pytest_deselected(items=list(set(items) - set(kept)))
    items[:] = kept
