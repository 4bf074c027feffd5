# SPDX-License-Identifier: GPL-2.0
#
# Turns the .txt files here into the tables of rom.c, font.c and unicode.c.

tables-dir := drivers/core/tables
tables-names := rom font unicode
tables-headers := $(tables-names:%=$(tables-dir)/%-table.h)
tables-sources := $(addprefix $(src)/$(tables-dir)/, \
	mktables.awk accents.txt font.txt look-alikes.txt roms.txt stand-ins.txt)

quiet_cmd_textlcd_table = GEN     $@
      cmd_textlcd_table = mkdir -p $(@D); \
	LC_ALL=C $(AWK) -v table=$* -f $(tables-sources) > $@

$(addprefix $(obj)/, $(tables-headers)): $(obj)/$(tables-dir)/%-table.h: $(tables-sources) FORCE
	$(call if_changed,textlcd_table)

$(tables-names:%=$(obj)/drivers/core/%.o): $(obj)/drivers/core/%.o: $(obj)/$(tables-dir)/%-table.h

$(foreach name, $(tables-names), \
	$(eval CFLAGS_drivers/core/$(name).o += -I$(obj)/$(tables-dir)))

targets += $(tables-headers)
