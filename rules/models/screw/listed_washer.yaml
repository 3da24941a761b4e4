# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: listed_washer
title: A design cannot claim a wider or a lower washer than the approval lists
topic: Screw
# The approval supplies h_washer, since not every one lists it.
needs: [screw.h_washer]
rules:
  screw:
    d_washer_listed: {title: Listed diameter of the washer, symbol: d_washer_list, unit: mm}
    h_washer_listed: {title: Listed height of the washer, symbol: h_washer_list, unit: mm}
    d_washer: {value: d_washer_listed}
    washer_as_listed:
      title: The washer must be no wider and no lower than the approval lists
      when: has_washer
      covers: d_washer <= d_washer_listed and (not known(h_washer_listed) or h_washer >= h_washer_listed)
      withholds: [d_bearing, reach]
