# SPDX-License-Identifier: GPL-2.0
#
# Turns the files in text/tables and render/tables into the tables of unicode.c,
# font.c and rom.c. They are read together, since each is checked against the others.

tables-users := drivers/text/unicode drivers/render/font drivers/render/rom
tables-headers := $(tables-users:%=%-table.h)
tables-scripts := $(addprefix $(textlcd-src)/drivers/, read-tables.awk write-tables.awk)
tables-sources := \
	$(sort $(wildcard $(textlcd-src)/drivers/*/tables/*.txt \
			  $(textlcd-src)/drivers/*/tables/roms/*.txt))

quiet_cmd_textlcd_table = GEN     $@
      cmd_textlcd_table = mkdir -p $(@D); \
	LC_ALL=C $(AWK) -v table=$(notdir $*) $(tables-scripts:%=-f %) $(tables-sources) > $@

$(addprefix $(obj)/, $(tables-headers)): $(obj)/%-table.h: \
		$(tables-scripts) $(tables-sources) FORCE
	$(call if_changed,textlcd_table)

$(tables-users:%=$(obj)/%.o): $(obj)/%.o: $(obj)/%-table.h

$(foreach user, $(tables-users), $(eval CFLAGS_$(user).o += -I$(obj)/$(dir $(user))))

targets += $(tables-headers)
