# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: listed_head
title: A design cannot claim a wider head than the approval lists
topic: Screw
rules:
  screw:
    d_h_widest: {title: Widest head that the approval lists, symbol: d_h_max, unit: mm}
    head_listed:
      title: The head must be no wider than the approval lists
      when: known(d_h_widest) and known(d_h)
      covers: d_h <= d_h_widest
      withholds: [d_bearing]
    unlisted_head_is_wide:
      when: not known(d_h_widest) and known(d_h) and d_h > 3 * d
      warning: The head is more than 3 d wide, and no listed figure confirms that. Take screw.d_h from the data sheet
