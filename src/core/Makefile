# The core as a library. ../Makevars passes the files, the tools and the flags.
CORE_OBJECTS = $(SOURCES:.c=.o)

# Appending to a new archive keeps objects of the same name from different folders.
libcore.a: $(CORE_OBJECTS)
	rm -f $@
	$(AR) qc $@ $(CORE_OBJECTS)
	$(RANLIB) $@

$(CORE_OBJECTS): $(HEADERS)

.c.o:
	$(CC) -I. $(CFLAGS) -c $< -o $@
