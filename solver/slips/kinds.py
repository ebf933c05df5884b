"""The register of the kinds of slip that alter a problem."""

from solver.slips.angle_mode import AngleMode
from solver.slips.base import SlipKind
from solver.slips.brackets import Brackets
from solver.slips.celsius import Celsius
from solver.slips.exponent import Exponent
from solver.slips.factor import FactorPi, FactorTwo
from solver.slips.hyperbolic import LongBody, WrongFunction
from solver.slips.law import LinearMean, SeriesParallel, SiblingCorrelation, WrongArea
from solver.slips.logarithm import Logarithm
from solver.slips.missing_factor import ExtraFactor, MissingFactor
from solver.slips.missing_term import MissingTerm
from solver.slips.power_of_ten import PowerOfTen
from solver.slips.printed_unit import PrintedUnit
from solver.slips.radius_diameter import RadiusDiameter
from solver.slips.reciprocal import Reciprocal
from solver.slips.rounding import Rounding
from solver.slips.sign import Sign
from solver.slips.swapped_value import MeanValue, OtherQuantity, SwappedValue
from solver.slips.temperature_difference import TemperatureDifference

KINDS: tuple[SlipKind, ...] = (
    RadiusDiameter(),
    Logarithm(),
    MissingTerm(),
    Celsius(),
    TemperatureDifference(),
    PrintedUnit(),
    Reciprocal(),
    Sign(),
    FactorTwo(),
    FactorPi(),
    PowerOfTen(),
    MissingFactor(),
    ExtraFactor(),
    SwappedValue(),
    OtherQuantity(),
    MeanValue(),
    Exponent(),
    Brackets(),
    SiblingCorrelation(),
    SeriesParallel(),
    LinearMean(),
    WrongArea(),
    WrongFunction(),
    LongBody(),
    AngleMode(),
    Rounding(),
)
