# yaml-language-server: $schema=../../../schemas/sketches.schema.json
sketches:
  # The heads lie at y = 0 and the screws point downwards. Only an adjustable frame has a gap.
  - application: [adjustable_frame, screw_gluing]
    title: Section through two screws
    let:
      clear: [gap, 0]
      y1: -head_side.thickness
      y2: y1 - clear
      y3: y2 - point_side.thickness
      sunk: [recess, 0]
      tip: -sunk - screw.length
      step: [spacing, point_side.a1, screw.length]
      s: min(step, -1.5 * y3)
      rim: [point_side.width / 2, 5 * screw.d]
      left: -2 * rim
      right: s + 2 * rim
    shapes:
      - {rectangle: [[left, y1], [right, 0]], fill: light}
      - {rectangle: [[left, y3], [right, y2]], fill: medium, when: not known(gap)}
      - repeat: {i: 2}
        shapes:
          - {rectangle: [[i * s - rim, y3], [i * s + rim, y2]], fill: medium, when: known(gap)}
          - {line: [[i * s, -sunk], [i * s, tip]], width: 0.55 * screw.d}
          - {line: [[i * s, tip + screw.thread_length], [i * s, tip]], width: screw.d, style: ribbed}
          - {line: [[i * s - screw.d, -sunk], [i * s + screw.d, -sunk]], width: 0.4 * screw.d}
      - {dimension: [[0, 0], [s, 0]], of: [spacing, point_side.a1]}
      - {dimension: [[left, y1], [left, 0]], of: head_side.thickness}
      - {dimension: [[left, y2], [left, y1]], of: gap, offset: 2}
      - {dimension: [[left, y3], [left, y2]], of: point_side.thickness}
      - {dimension: [[s, tip], [s, -sunk]], of: screw.length, offset: -1.2}
      - {label: [right, y1 / 2], of: head_side.material, align: left}
      - {label: [right, (y2 + y3) / 2], of: point_side.material, align: left}
