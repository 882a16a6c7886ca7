test_that("titles, headers and row names are no edges", {
  for (content in c(
    "My graph / 5 6", "The edges of my graph /  / from to / 5 6", "FROM ,To / 5,6",
    "Report,, / ,, / Source,Target,Weight / 5,6,1", "Ends,,Values / from,to,w / 5,6,1",
    "weight,target,source / 1,6,5", "\"\",\"V1\",\"V2\" / \"1\",5,6", ",0,1 / 0,5,6",
    "\"from\" \"to\" / \"1\" 5 6", "# w i j / 1 5 6", "from,to / 5,6 / from,to / 6,5",
    "from,to,w / -,-,kg / 5,6,1 / 5,6,2 / Total,,3", "id,name1,name2 / 1,5,6"
  )) {
    expect_edges(content, "5~6", n = 2)
  }
  expect_edges("from,to", character(), n = 0)
})

test_that("short names are a header only above other labels", {
  expect_edges("u,v / Ann,Bo", "Ann~Bo")
  expect_edges("u v / v w", c("u~v", "v~w"))
  expect_edges("v1 v2 / v3 v4", c("v1~v2", "v3~v4"))
  expect_edges("hero,comic / a,b", "a~b", header = TRUE)
  expect_edges("hero,comic / a,b", "a~b", from = "Hero", to = "comic")
  expect_edges("from to / a b", c("a~b", "from~to"), header = FALSE)
})

test_that("what is skipped is reported", {
  expect_reported(instance_of("A title / from,to,w / 5,6,1 / Total,,1"))
  expect_reported(instance_of(paste(letters[rep(1, 1001)], collapse = " ")))
})

test_that("a first edge that lacks cells is no title", {
  expect_edges("a,b,,, / b,c,1,2,3 / c,d,2,3,4", c("a~b", "b~c", "c~d"))
  expect_warning(
    expect_edges("a b / b c 1 / c d 2", c("a~b", "b~c", "c~d")),
    class = "dyncover_warning_format"
  )
  expect_error(instance_of(",2 / 2,3 / 3,4"), "line 1", class = "dyncover_error_value")
})

test_that("unknown names are a header where they stand out", {
  expect_edges("#Drug\tGene / aspirin\tcox / codeine\tcox", c("aspirin~cox", "codeine~cox"))
  expect_edges("#a,b / b,c / c,d", c("#a~b", "b~c", "c~d"))
  expect_edges(c("Drug,Gene", paste0("DB", 1:10, ",P1")), paste0("DB", 1:10, "~P1"))
  expect_events("u,v,time,op", character())
})

test_that("a title that names vertices is pointed out", {
  expect_warning(instance_of("a b c d / b c / c d / a d"), class = "dyncover_warning_layout")
})
