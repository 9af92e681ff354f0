"""Death rates in years to come.

processes         the random processes over time of which projections are made
gaussian_process  the fit of such processes to counts, and its draws
national          the trend that all areas share, by age and sex
local             each area's distance from that trend
lee_carter        the classical method, for one large population
cohort            the rates that a cohort meets as it ages
chance            the deaths that a year at given rates may bring
"""
