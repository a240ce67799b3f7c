"""What the tests of the worksheets in verify/ share."""
import json
import re

CLAIM = re.compile(r"(?m)^(check|sample|aside|erratum|slip) .*\n( .*\n)*(?=\S|\n)")


def claims(polarform, path, *options, status=0):
    run = polarform("verify", "--format", "json", path, *options, status=status)
    return [json.loads(line) for line in run.stdout.splitlines()]


def expect_errors(found, errors):
    """For each erratum or slip in order: its kind, and parts of its label and its correction's."""
    places = [i for i, claim in enumerate(found) if claim["kind"] != "check"]
    assert len(places) == len(errors), [found[i]["label"] for i in places]
    for i, (kind, printed, right) in zip(places, errors):
        label, correction = found[i]["label"], found[i + 1]
        assert found[i]["kind"] == kind and printed in label, label
        assert correction["label"].startswith("corrected") and right in correction["label"], label
    for claim in found:
        if re.search("^corrected|as printed[,:]", claim["label"]):
            assert claim["role"] == "aside", claim["label"]
