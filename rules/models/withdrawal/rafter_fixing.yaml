# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: rafter_fixing
title: Screws that fix a rafter have 40 mm of thread in the point side
topic: Axial capacity
rules:
  point_member:
    rafter_thread:
      title: Screws with less than 40 mm of thread in the point side must not fix a rafter
      when: is_timber and not head_side.is_panel and known(l_ef) and l_ef < 40
      reading:
        kind: conservative
        printed: The fixing of rafters needs 40 mm of thread in the point side
        encoded: With less than 40 mm of thread, the design must say that it fixes no rafter
        why: Nothing else in a design tells what the joint is for
      covers: not fixes_rafter
