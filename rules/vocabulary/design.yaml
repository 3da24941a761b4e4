# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The design situation
topic: Design situation
groups:
  design: {title: "Service class, load duration and partial factors"}
  fastening: {title: A design that uses screws, includes: [design, thread_choice]}
  thread_choice: {title: The choice to let a thread hold the head side}
rules:
  design:
    service_class: {input: true, title: Service class, symbol: SC, type: integer, min: 1, max: 3}
    load_duration:
      input: true
      title: Load-duration class
      type: text
      options: [permanent, long, medium, short, instantaneous]
      aliases: {long-term: long, medium-term: medium, short-term: short}
  fastening:
    predrilled: {input: true, title: Holes are pre-drilled, type: boolean, default: false}
