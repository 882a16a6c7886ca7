# What the plots have in common.

in_order <- function(labels) {
  factor(labels, unique(labels))
}

# Okabe and Ito's colours, which colour-blind readers can tell apart, without black and with the
# faint yellow last. More series than that get viridis.
series_colours <- function(count) {
  safe <- unname(grDevices::palette.colors(9, "Okabe-Ito"))[c(6, 7, 4, 2, 8, 3, 9, 5)]
  if (count <= length(safe)) safe else grDevices::hcl.colors(count, "viridis")
}

# Shapes say the same as colours, for print in grey.
series_scales <- function(series, aesthetics = "colour", direction = "horizontal") {
  count <- nlevels(series)
  guide <- if (identical(levels(series), "")) "none" else ggplot2::guide_legend(order = 1)
  colours <- series_colours(count)
  scales <- list(
    colour = ggplot2::scale_colour_manual(NULL, values = colours, guide = guide),
    fill = ggplot2::scale_fill_manual(NULL, values = colours, guide = guide, drop = FALSE),
    shape = ggplot2::scale_shape_manual(NULL,
      values = rep_len(c(16, 17, 15, 18, 1, 2, 0, 5), count), guide = guide
    )
  )
  c(unname(scales[aesthetics]), paper_theme(direction))
}

# White, unless the user has set a theme.
paper_theme <- function(direction = "horizontal") {
  background <- function(theme) theme$panel.background
  list(
    if (identical(background(ggplot2::theme_get()), background(ggplot2::theme_grey()))) {
      ggplot2::theme_bw() + ggplot2::theme(panel.grid.minor = ggplot2::element_blank())
    },
    ggplot2::theme(
      legend.position = "bottom", legend.direction = direction, legend.box = direction,
      legend.box.just = "left", legend.margin = ggplot2::margin(),
      legend.spacing.y = ggplot2::unit(0, "pt"), plot.margin = ggplot2::margin(6, 14, 6, 6)
    )
  )
}

# The `series` and `panel` of each group.
place_groups <- function(keys, colour) {
  in_colour <- names(keys) %in% colour
  series <- label_series(keys[in_colour])
  list2DF(list(series = in_order(series), panel = in_order(label_groups(keys[!in_colour]))))
}

# A series that is alone is still named, by its algorithm.
label_series <- function(keys) {
  labels <- label_groups(keys)
  if (any(nzchar(labels))) labels else paste0(labels, keys[["algorithm"]])
}

# A caption that says what the intervals are about, given each group's number of instances.
describe_intervals <- function(marks, level, instances) {
  single <- instances %in% 1
  about <- if (length(single) > 0 && all(single)) {
    " for one graph each, not its family"
  } else if (any(single)) {
    " over graphs, or for one graph where there is only one"
  } else if (length(instances) > 0 && !anyNA(instances)) {
    " over graphs"
  }
  level <- if (is.null(level)) "confidence" else axis_percent(level)
  paste0(marks, ": ", level, " intervals", about, ".")
}

panels <- function(panel) {
  if (nlevels(panel) > 1) {
    ggplot2::facet_wrap(ggplot2::vars(.data$panel), labeller = ggplot2::label_wrap_gen(34))
  }
}

# Short labels, such as 250, 10k and 1.5M, which fit side by side in small panels.
axis_counts <- function(x) {
  thousands <- pmin(pmax(floor(log10(abs(x)) / 3), 0), 4)
  paste0(signif(x / 1000^thousands, 10), c("", "k", "M", "G", "T")[thousands + 1])
}

axis_percent <- function(x) {
  paste0(100 * x, "%")
}

whole_breaks <- function(limits) {
  unique(round(pretty(limits)))
}
