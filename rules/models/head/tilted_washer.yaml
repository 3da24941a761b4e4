# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: head_pull_through
title: A washer lies fully on the wood
topic: Axial capacity
rules:
  head_member:
    tilted_washer:
      when: is_wood and screw.has_washer and inclination < 90
      warning: &tilted >-
        A washer must lie fully on the wood. On an inclined screw it needs a milled seat, so give the thickness that
        remains under it
  batten_hold:
    tilted_washer:
      when: screw.has_washer and axis_angle < 90
      warning: *tilted
