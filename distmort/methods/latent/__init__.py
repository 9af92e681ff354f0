"""Count models with a latent Gaussian field, fitted a block of areas at a time.

model        the terms, field and priors of a model
rashid       the space-age-time model of `smooth`
spatial      its nested and BYM fields
anson        the multilevel models of `multilevel`
likelihood   a Gaussian approximation to each cell's Poisson or negative binomial likelihood
elimination  an area's own effects, integrated out
blocks       a block's Schur complement, and its back-substitution
shared       the solve for the effects that areas have in common
sparse       Cholesky factors for the spatial effects, in the order that `dissection` gives
triangular   dense Cholesky factors
variances    the Newton step for the variances
newton       the state of a fit, from one step to the next
uncertainty  the posterior of the variances
draws        joint draws of every rate
"""
