# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: head_seat
title: A washer lies fully on the wood, and a head on steel is wide enough for its hole
topic: Axial capacity
rules:
  head_member:
    tilted_washer:
      when: is_wood and screw.has_washer and inclination < 90
      warning: &tilted >-
        A washer must lie fully on the wood. On an inclined screw it needs a milled seat, so give the thickness that
        remains under it
    narrow_head_on_steel:
      when: is_steel and screw.head == 'cylinder' and not no_axial_load and not in_compression
      warning: A cylinder head is hardly wider than the hole in the steel. It may pull through, and this is not checked
  batten_hold:
    tilted_washer:
      when: screw.has_washer and axis_angle < 90
      warning: *tilted
