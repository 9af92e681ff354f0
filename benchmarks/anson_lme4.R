# Fit one of Anson's models with lme4. Arguments: the cells, the formula, and where to write.
arguments <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(lme4))
cells <- read.csv(arguments[1], colClasses = c(area = "character", age = "character"))
seconds <- system.time(
  fit <- glmer(as.formula(arguments[2]), cells, poisson, control = glmerControl(optimizer = "bobyqa"))
)[["elapsed"]]
fixed <- coef(summary(fit))
found <- function(name, estimate, se = NA) data.frame(name, estimate, se)
write.csv(row.names = FALSE, file = arguments[3], rbind(
  found(rownames(fixed), fixed[, 1], fixed[, 2]),
  found("deviance", -2 * as.numeric(logLik(fit))),
  found("sd_area", attr(VarCorr(fit)$area, "stddev")),
  found("seconds", seconds),
  found(paste("lme4", packageVersion("lme4")), NA),
  found("fitted", fitted(fit))
))
