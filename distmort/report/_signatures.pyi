# Written by `make stubs`. Do not edit.
from distmort.report.page import write_report
from distmort.report.workbook import write_workbook
from distmort.report.disclosure import withhold
from distmort.report.figures.estimates import plot_expectancy
from distmort.report.figures.estimates import plot_standardised_rates
from distmort.report.figures.ages import plot_death_rates
from distmort.report.figures.inequality import plot_slope
from distmort.report.figures.inequality import plot_gap_by_age
from distmort.report.figures.causes import plot_gap_by_cause
from distmort.report.figures.inequality import plot_variance
from distmort.report.figures.fans import plot_forecast
from distmort.report.figures.maps import plot_map
from distmort.report.figures.risk import plot_adjustment
from distmort.report.figures.risk import plot_residuals
from distmort.report.figures.risk import plot_residual_ranks
from distmort.report.figures.scenarios import plot_prevented

__all__ = [
    'write_report',
    'write_workbook',
    'withhold',
    'plot_expectancy',
    'plot_standardised_rates',
    'plot_death_rates',
    'plot_slope',
    'plot_gap_by_age',
    'plot_gap_by_cause',
    'plot_variance',
    'plot_forecast',
    'plot_map',
    'plot_adjustment',
    'plot_residuals',
    'plot_residual_ranks',
    'plot_prevented',
]
