"""Plans for the test nets' signal `c`, and logs to check against them."""

from mpcontrol.audit.check import Limits, check_signal
from mpcontrol.audit.facts import read_facts
from mpcontrol.netfile import load_net


def program(*stages, kind="static", name="own", **parameters):
    """Each stage is a duration, a state, and then any further attributes."""
    phases = "".join(
        f'<phase duration="{seconds}" state="{state}" {" ".join(more)}/>'
        for seconds, state, *more in stages
    )
    phases += "".join(f'<param key="{key}" value="{value}"/>' for key, value in parameters.items())
    return f'<tlLogic id="c" programID="{name}" type="{kind}">{phases}</tlLogic>'


def source_with(config, folder, *elements):
    (folder / "own.add.xml").write_text(f"<additional>{''.join(elements)}</additional>")
    return load_net(config.parent / "a.net.xml", [folder / "own.add.xml"])


def findings(source, log, **limits):
    """The log starts from a long all-red, so that its first green is timed."""
    log = [(-99, "r" * len(log[0][1])), *log]
    return list(check_signal("c", log, read_facts(source)["c"], Limits(**limits)))


def broken(source, log, **limits):
    """The rules that the log violates."""
    return {finding.rule for finding in findings(source, log, **limits) if not finding.in_plan}


def lights(size=12, **colours):
    """A state that is red but for these links, as in `lights(G=[1], y=[4, 5])`."""
    by_link = {link: colour for colour, links in colours.items() for link in links}
    return "".join(by_link.get(link, "r") for link in range(size))
