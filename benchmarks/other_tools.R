# Fits fish.csv with optim, TMB and JAGS, and writes the estimates and seconds. Run by speed.py.
suppressMessages({library(TMB); library(rjags)})
set.seed(1)
fish <- read.csv("fish.csv")
n <- nrow(fish)
lower <- c(0.01, 1e-9)
upper <- c(1 - 1e-9, 10)
seconds <- function(work) system.time(work)[["elapsed"]]

cost <- function(p, years, both) {
  kept <- p[1] * exp(-p[2] * years)
  -sum(dbinom(both, 1, kept / (2 - kept), log = TRUE))
}
by_optim <- function(i, start) {
  optim(start, cost, years = fish$years[i], both = fish$both[i], method = "L-BFGS-B",
        lower = lower, upper = upper, control = list(parscale = c(0.01, 0.1)))$par
}
best <- by_optim(1:n, c(0.95, 0.1))
optim_time <- seconds(replicate(1000, by_optim(sample(n, replace = TRUE), best)))

compile("shedding.cpp")
dyn.load(dynlib("shedding"))
years <- sort(unique(fish$years))
day <- match(fish$years, years)
pool <- function(i, outcome) as.double(tabulate(day[i][fish$both[i] == outcome], length(years)))
model <- MakeADFun(list(years = years, both = pool(1:n, 1), one = pool(1:n, 0)),
                   list(alpha = 0.95, lambda = 0.1), DLL = "shedding", silent = TRUE)
by_tmb <- function(i, start) {
  model$env$data$both <- pool(i, 1)
  model$env$data$one <- pool(i, 0)
  nlminb(start, model$fn, model$gr, lower = lower, upper = upper)$par
}
tmb_best <- by_tmb(1:n, c(0.95, 0.1))
tmb_time <- seconds(refits <- replicate(1000, by_tmb(sample(n, replace = TRUE), tmb_best)))
stopifnot(sd(refits[2, ]) > 0.001)  # Each refit really saw new data.

jags_code <- "model {
  for (i in 1:n) {
    kept[i] <- alpha * exp(-lambda * years[i])
    both[i] ~ dbern(kept[i] / (2 - kept[i]))
  }
  alpha ~ dbeta(1, 1)
  lambda ~ dbeta(1, 1)
}"
jags_time <- seconds({
  seeds <- lapply(1:3, function(i) list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = i))
  chains <- jags.model(textConnection(jags_code), c(as.list(fish), n = n), seeds, n.chains = 3,
                       n.adapt = 1000, quiet = TRUE)
  draws <- as.matrix(coda.samples(chains, c("alpha", "lambda"), 49000, progress.bar = "none"))
})
posterior <- apply(draws, 2, function(x) c(mean(x), sd(x), quantile(x, c(0.025, 0.975))))
writeLines(c(
  paste("optim", optim_time, paste(best, collapse = " ")),
  paste("TMB", tmb_time, paste(tmb_best, collapse = " ")),
  paste("JAGS", jags_time, paste(posterior, collapse = " "))
), "results.txt")
