"""Runs `gridrisk:importgrid`, and hands its layers on."""

from support import run, sinks_of


def import_file(path, **parameters):
    return run(
        "importgrid", INPUT=path, **dict.fromkeys(sinks_of("importgrid"), "memory:"), **parameters
    )


def layers_of(result):
    """As the parameters of the grid's analyses."""
    layers = {own: result.layer(f"OUTPUT_{own}") for own in ("LINES", "SOURCES", "SWITCHES")}
    return {**layers, "STATIONS": result.layer()}


def omitted(result):
    """The count and the kW of each kind."""
    return {row["element"]: (row["count"], row["power_kw"]) for row in result.rows("OMITTED")}
