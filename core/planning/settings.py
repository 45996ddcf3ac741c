"""The settings of the planning analyses."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from typing import TYPE_CHECKING

from ..grid import Damage
from ..grid.settings import DISCOUNT_PERCENT, FlowSettings, LimitMode
from ..grid.usual_figures import DISCOUNT, HORIZON, OUTAGE_H, VOLL
from ..i18n import Phrase
from ..remarks import Remarks
from ..risk.settings import published_model
from ..settings import Settings, random_seed, within
from ..usual import MILLIONS, SHARE_FOR_PERCENT, THOUSANDS, Usual

if TYPE_CHECKING:
    from ..risk import Model
    from .cost_curves import CostCurve, CurvePoints

REPAIR_COST = Usual(Phrase("Repair cost (€)"), low=1000, high=5e7, slips=[THOUSANDS, MILLIONS])


@dataclass(frozen=True)
class LossSettings(Settings):
    """What a failure costs, and what holds beyond the mildest and the rarest scenario.

    The first three hold for stations without a value of their own.

    Attributes:
        repair_eur: The repair cost of one failed station. Without any, repairs are not counted.
        outage_h: How long a failed station stays out.
        voll_eur_mwh: The value of lost load. Without any, lost supply is not counted in euros.
        cost_curve: Makes the repair cost follow the depth, not the chance of failure. It is
            `CostCurve.HAZUS`, or pairs of a depth in metres and a percentage, such as
            `[(0.3, 20), (1, 100)]`. The repair cost is then that of a new station, of which the
            curve gives the part that is lost.
        harmless_years: The return period of the rarest flood that does no damage. The loss falls in
            a straight line to zero there. Without it, nothing fails in floods milder than the first
            scenario, which understates the loss if that one already does damage.
        last_loss_holds: Whether floods rarer than the last scenario count with its loss. Leaving
            them out gives a lower bound.
    """

    repair_eur: float | None = within(0, 1e12, default=None, usual=REPAIR_COST)
    outage_h: float | None = within(0, 1e12, default=None, usual=OUTAGE_H)
    voll_eur_mwh: float | None = within(0, 1e12, default=None, usual=VOLL)
    cost_curve: CostCurve | CurvePoints | None = None
    harmless_years: float | None = within(1, 1e6, default=None)
    last_loss_holds: bool = True

    def __post_init__(self) -> None:
        from .cost_curves import checked_curve

        super().__post_init__()
        if self.cost_curve is not None:
            object.__setattr__(self, "cost_curve", checked_curve(self.cost_curve))

    def warn_of_slips(self, remarks: Remarks) -> None:
        from .cost_curves import warn_of_odd_curve

        super().warn_of_slips(remarks)
        if self.cost_curve is not None:
            warn_of_odd_curve(self.cost_curve, remarks)


@dataclass(frozen=True)
class ProtectionSettings(LossSettings):
    """What a failure costs, as in `LossSettings`, and how a plan is valued and searched for.

    Attributes:
        discount_percent: For the net present value.
        years: How long a measure serves.
        time_limit_s: For the search for the best plan.
        damage: With a grid, what a station's failure does to the medium-voltage side.
        draws: With a grid, how many floods of each scenario check the plan.
        seed: Of those draws. The same seed always gives the same result.
        model: The one with which the stations were assessed. Another one is refused.
        limit_mode: With a grid, whether its switching is checked against the limits of voltage and
            loading, or held to them, as in `gridrisk.core.grid.OutageSettings`.
        flow: Those limits, and the load case.
        choose_in_grid: With a grid, choose the measures by what they save together, and not station
            by station. That gives better plans and takes longer. A station's `benefit` is then its
            share of the plan's, and its yearly loss is what it suffers itself, cut off or failed.
    """

    discount_percent: float = within(0, 100, default=DISCOUNT_PERCENT, usual=DISCOUNT)
    years: int = within(1, 200, default=40, usual=HORIZON)
    time_limit_s: float = within(0, 86_400, default=30.0)
    damage: Damage = Damage.STUCK
    draws: int = within(10, 100_000, default=1000)
    seed: int = random_seed()
    model: Model = field(default_factory=published_model, repr=False)
    limit_mode: LimitMode = LimitMode.REPORT
    flow: FlowSettings = field(default_factory=FlowSettings)
    choose_in_grid: bool = False


@dataclass(frozen=True)
class InputRanges:
    """How far each input varies, up and down; all but the last two as a share of its value.

    Judgements vary by steps on Saaty's scale, and the health index by an amount. The attributes'
    names are those by which the results call the inputs.
    """

    weights: float = 0.0
    thresholds: float = 0.0
    depths: float = 0.0
    velocities: float = 0.0
    judgements: float = 0.0
    health: float = 0.0

    def each_alone(self) -> dict[str, InputRanges]:
        """For each input that varies, the ranges in which only it does."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: InputRanges(**{name: value}) for name, value in values.items() if value}


_WEIGHTS = Usual(
    Phrase("Weights of the risk index (± %)"), low=1, high=99, slips=[SHARE_FOR_PERCENT]
)
_THRESHOLDS = replace(_WEIGHTS, label=Phrase("Thresholds (± %)"))
_DEPTHS = replace(_WEIGHTS, label=Phrase("Depths (± %)"))
_VELOCITIES = replace(_WEIGHTS, label=Phrase("Velocities (± %)"))


@dataclass(frozen=True)
class SensitivitySettings(Settings):
    """How far each assumption varies, evenly up and down. The default ranges are illustrative.

    Attributes:
        top: The size of the top list: how many stations you could act on.
        weight_percent: Of each weight of the risk index. They are then scaled to add up to 1.
        threshold_percent: Of the thresholds. Half of the change is common to all stations, and half
            is each one's own.
        depth_percent: The same for the depths.
        velocity_percent: The same for the velocities.
        judgement_steps: Of the AHP judgements, on Saaty's scale: a 3 varied by one step lies
            between 2 and 4.
        health_change: Of each station's health index, which runs from 0 to 1.
        runs: With 1,000, a share is good to about 3 points.
        seed: The same seed always gives the same result.
        model: The one with which the stations were assessed. Another one is refused.
    """

    top: int = within(1, 10**7, default=10)
    weight_percent: float = within(0, 99, default=25.0, usual=_WEIGHTS)
    threshold_percent: float = within(0, 99, default=30.0, usual=_THRESHOLDS)
    depth_percent: float = within(0, 99, default=30.0, usual=_DEPTHS)
    velocity_percent: float = within(0, 99, default=30.0, usual=_VELOCITIES)
    judgement_steps: float = within(0, 16, default=1.0)
    health_change: float = within(0, 1, default=0.1)
    runs: int = within(1, 10**6, default=1000)
    seed: int = random_seed()
    model: Model = field(default_factory=published_model, repr=False)

    @property
    def ranges(self) -> InputRanges:
        return InputRanges(
            weights=self.weight_percent / 100,
            thresholds=self.threshold_percent / 100,
            depths=self.depth_percent / 100,
            velocities=self.velocity_percent / 100,
            judgements=self.judgement_steps,
            health=self.health_change,
        )
