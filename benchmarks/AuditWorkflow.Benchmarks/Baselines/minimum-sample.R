# Searches as Penikas (2024) does: simulates every loan of every book, and adds ten loans until the power is reached.
# Prints the seconds taken and the size found.
set.seed(2024)
weight <- 0.025

default_rate <- function(loans, rate) {
  follows_all <- rbinom(loans, 1, weight) == 1
  mean(ifelse(follows_all, rbinom(1, 1, rate), rbinom(loans, 1, rate)))
}

bound <- function(loans, rate, side) quantile(replicate(100, default_rate(loans, rate)), side)
power <- function(loans) mean(replicate(100, bound(loans, 0.2, 0.025) >= bound(loans, 0.1, 0.975)))

loans <- 10
taken <- system.time(while (power(loans) < 0.8) loans <- loans + 10)
cat(taken[["elapsed"]], loans)
