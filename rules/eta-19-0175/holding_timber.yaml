# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The thread in the support of a frame, or in the base of a glue line
topic: Geometry
rules:
  holding_timber:
    penetration: {source: {clause: 3.7.4.1}, value: "min(l_beyond, thickness)"}
    l_ef: {source: {clause: 3.7.4.1}, value: "max(0, min(penetration, screw.thread_length - (l_beyond - penetration)))"}
    is_reached: {title: The screw must reach the point-side member, possible: l_beyond > 0, blame: screw.length}
    position:
      title: The point side is timber
      source: {clause: "2"}
      covers: is_timber
      withholds: [F_w_Rk]
