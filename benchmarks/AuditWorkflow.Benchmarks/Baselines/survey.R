# What an analyst does after each file: declare the design, then estimate the officer, the branch and the portfolio.
# Prints the median seconds of five runs.
suppressMessages(library(survey))
options(survey.lonely.psu = "adjust")

files <- read.csv(commandArgs(trailingOnly = TRUE))
files$at_risk <- files$balance * (files$days > 0)
latest <- tail(files, 1)

estimate <- function() {
  design <- svydesign(ids = ~1, strata = ~officer, fpc = ~loans, data = files)
  scopes <- list(subset(design, officer == latest$officer), subset(design, branch == latest$branch), design)
  lapply(scopes, function(scope) svyratio(~at_risk, ~balance, scope))
}

cat(median(replicate(5, system.time(estimate())[["elapsed"]])))
