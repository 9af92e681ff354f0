# Fit the nearest model to smooth's default with glmmTMB. Arguments: the cells, and where to write.
# It has no random walks, so each is an independent effect here, and covariates do not bend.
arguments <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(glmmTMB))
cells <- read.csv(arguments[1], colClasses = c(area = "factor", age = "factor", year = "factor"))
model <- deaths ~ 0 + age + t + x1 + x2 + x3 + offset(log(exposure)) +
  diag(0 + t + x1 + x2 + x3 | age) + (1 | year) + (1 | age:year) +
  diag(1 + t | region) + (1 | region:age) + (1 | region:year) +
  diag(1 + t | district) + (1 | district:age) + (1 | district:year) +
  diag(1 + t | area) + (1 | area:age) + (1 | area:year)
# REML and no standard errors are its quickest settings for a model with many fixed effects.
seconds <- system.time(
  fit <- glmmTMB(model, cells, family = nbinom2, REML = TRUE, se = FALSE)
)[["user.self"]]
write.csv(row.names = FALSE, file = arguments[2], data.frame(
  rate = fitted(fit) / cells$exposure, seconds, version = as.character(packageVersion("glmmTMB"))
))
