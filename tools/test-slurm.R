# Runs an experiment with the Slurm set-up of ?run_experiment, cancels a job midway, and resumes.
# tools/test-slurm starts the cluster, and calls this in a scratch folder.
library(dyncover)
library(testthat)

page <- utils::capture.output(tools::Rd2txt(tools::Rd_db("dyncover")[["run_experiment.Rd"]]))
writeLines(trimws(page[grep("#!/bin/bash", page):grep("doJobCollection", page)]), "slurm.tmpl")

design <- expand.grid(edges = c(50, 100, 200), algorithm = c("ea", "rls"))
scratch <- getwd()

# Each cell logs its job and its cores. One has Slurm cancel its job, the first time that it runs.
repair <- function(edges, algorithm) {
  graph <- igraph::sample_gnm(edges / 2, edges)
  job <- Sys.getenv("SLURM_JOB_ID")
  if (nzchar(job)) {
    writeLines(paste(edges, algorithm, parallelly::availableCores()), paste0(scratch, "/job-", job))
    if (edges == 100 && algorithm == "rls" && dir.create(file.path(scratch, "cancelled"), FALSE)) {
      system2("scancel", job)
      Sys.sleep(600)
    }
  }
  run_search(graph, schedule_one_time(change_delete("selected")), algorithm, reps = 100)
}

take_log <- function() {
  files <- Sys.glob("job-*")
  on.exit(unlink(files))
  utils::read.table(text = vapply(files, readLines, ""), col.names = c(names(design), "cores"))
}

expected <- run_experiment(design, repair, seed = 1)
future::plan(
  future.batchtools::batchtools_slurm,
  template = "slurm.tmpl", resources = list(cores = 4, minutes = 60)
)
run <- function() {
  progressr::with_progress(run_experiment(design, repair, seed = 1, store = "cells"))
}

expect_warning(partial <- run(), class = "dyncover_warning_cells")
expect_identical(attr(partial, "failures")$row, 5L)
expect_identical(partial$runtime, expected$runtime[-(401:500)])
expect_equal(take_log()$cores, rep(min(4, parallelly::availableCores()), 6))
writeLines(c("The cancelled cell was reported as:", attr(partial, "failures")$message))

expect_identical(run(), expected)
expect_identical(take_log()[names(design)], data.frame(edges = 100L, algorithm = "rls"))
writeLines("Resuming ran that cell alone, and gave the result of a sequential run.")
