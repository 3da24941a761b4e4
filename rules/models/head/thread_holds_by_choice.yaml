# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: thread_holds_by_choice
title: The head holds the head side; a thread under it counts where the use implies it, or by the user's choice
topic: Axial capacity
adopts:
  head_only: {}
rules:
  head_member:
    has_head_thread:
      title: The screw has a full thread, or a second one under the head
      type: boolean
      value: screw.thread == 'double' or screw.is_fully_threaded
    head_thread_allowed:
      replaces: head_only
      cases:
        - {when: not has_head_thread, value: replaced}
        - when: thread_hold_implied
          value: true
          reading:
            kind: implied
            printed: Head pull-through limits withdrawal, yet this use is granted and cannot work with the head alone
            encoded: In this use the thread under the head holds the head side
            why: The approval could not grant the use otherwise
        - value: thread_holds_both_sides
          reading:
            kind: conservative
            printed: Head pull-through limits withdrawal; only for single uses does the thread stand in for the head
            encoded: In tension only the head holds the head side, unless thread_holds_both_sides is true
            why: It gives the lower capacity
    thread_holds_by_choice:
      when: has_head_thread and is_anchored and thread_holds_both_sides and not thread_hold_implied
      warning: The thread holds the head side by your choice (thread_holds_both_sides); the approval names only the head
    thread_could_hold:
      when: has_head_thread and is_anchored and not head_thread_allowed and F_w_Rk > F_hold_Rk and F_hold_Rk <= F_t_Rk
      note: The head limits the capacity in tension. The input thread_holds_both_sides lets the thread under it count
