# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: head_seat
title: A head on steel is wide enough for its hole
topic: Axial capacity
rules:
  head_member:
    narrow_head_on_steel:
      when: is_steel and screw.head == 'cylinder' and (rope_effect or not no_axial_load) and not in_compression
      warning: A cylinder head is hardly wider than the hole in the steel. It may pull through, and this is not checked
