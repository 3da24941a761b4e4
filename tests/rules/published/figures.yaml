# Figures published for other fasteners. They test the shared formulas and are no product data. N, mm, degrees.
- source: Rothoblaas HBS PLATE data sheet (ETA-11/0030), from a third party's public transcription
  rules: Embedment, k_ax and head pull-through as in ETA-11/0425; n_ef by Table 8.1; rope effect from the lower of withdrawal
    and head pull-through, or withdrawal alone under steel
  values:
  - quantity: withdrawal
    inputs: {d: 12, L: 200, l_ef: 160, M_y: 65000, f_ax: 11.7, f_head: 10.5, d_h: 18.5, rho_a: 350, rho_k: 385, axis_to_grain: 90}
    published: 24240
  - quantity: withdrawal
    inputs: {d: 12, L: 200, l_ef: 160, M_y: 65000, f_ax: 11.7, f_head: 10.5, d_h: 18.5, rho_a: 350, rho_k: 385, axis_to_grain: 0}
    published: 7270
  - quantity: head_pull_through
    inputs: {d: 12, L: 200, l_ef: 160, M_y: 65000, f_ax: 11.7, f_head: 10.5, d_h: 18.5, rho_a: 350, rho_k: 385}
    published: 3880
  - quantity: lateral_timber_timber
    inputs: {d: 12, L: 200, l_ef: 160, M_y: 65000, f_ax: 11.7, f_head: 10.5, d_h: 18.5, rho_a: 350, rho_k: 385, t1: 40,
      t2: 160}
    published: 4970
  - quantity: lateral_timber_timber
    inputs: {d: 12, L: 100, l_ef: 75, M_y: 65000, f_ax: 11.7, f_head: 10.5, d_h: 18.5, rho_a: 350, rho_k: 385, t1: 25,
      t2: 75}
    published: 4490
  - quantity: lateral_timber_timber
    inputs: {d: 12, L: 200, l_ef: 160, M_y: 65000, f_ax: 11.7, f_head: 10.5, d_h: 18.5, rho_a: 350, rho_k: 385, t1: 40,
      t2: 160, axis_to_grain_2: 0}
    published: 4150
  - quantity: lateral_timber_timber
    inputs: {d: 12, L: 100, l_ef: 75, M_y: 65000, f_ax: 11.7, f_head: 10.5, d_h: 18.5, rho_a: 350, rho_k: 385, t1: 25,
      t2: 75, axis_to_grain_2: 0}
    published: 2990
  - quantity: lateral_steel_timber
    inputs: {d: 8, L: 60, l_ef: 52, M_y: 33400, f_ax: 11.7, f_head: 10.5, d_h: 13.5, rho_a: 350, rho_k: 385, t_plate: 2,
      t: 58, axis_to_grain: 90}
    published: 3140
  - quantity: lateral_steel_timber
    inputs: {d: 8, L: 160, l_ef: 130, M_y: 33400, f_ax: 11.7, f_head: 10.5, d_h: 13.5, rho_a: 350, rho_k: 385, t_plate: 4,
      t: 156, axis_to_grain: 90}
    published: 6740
  - quantity: lateral_steel_timber
    inputs: {d: 8, L: 160, l_ef: 130, M_y: 33400, f_ax: 11.7, f_head: 10.5, d_h: 13.5, rho_a: 350, rho_k: 385, t_plate: 6,
      t: 154, axis_to_grain: 90}
    published: 7460
  - quantity: lateral_steel_timber
    inputs: {d: 8, L: 160, l_ef: 130, M_y: 33400, f_ax: 11.7, f_head: 10.5, d_h: 13.5, rho_a: 350, rho_k: 385, t_plate: 8,
      t: 152, axis_to_grain: 90}
    published: 8170
  - quantity: lateral_steel_timber
    inputs: {d: 12, L: 200, l_ef: 160, M_y: 65000, f_ax: 11.7, f_head: 10.5, d_h: 18.5, rho_a: 350, rho_k: 385, t_plate: 8,
      t: 192, axis_to_grain: 90}
    published: 12050
  - quantity: lateral_steel_timber
    inputs: {d: 12, L: 200, l_ef: 160, M_y: 65000, f_ax: 11.7, f_head: 10.5, d_h: 18.5, rho_a: 350, rho_k: 385, t_plate: 12,
      t: 188, axis_to_grain: 0}
    published: 6790
  - quantity: n_ef
    inputs: {n: 5, a1_over_d: 10}
    published: 3.93
- source: Simpson Strong-Tie ESCRFTZ load table, strongtie.nl
  rules: Bolt embedment (8.31, 8.32); rope effect capped at the Johansen part. M_y and F_ax are inferred from the fit
  values:
  - quantity: lateral_timber_timber
    inputs: {d: 8, L: 120, t1: 35, t2: 85, rho_k: 350, M_y: 20300, F_ax: 5240.0, load_to_grain: 0, predrilled: true}
    published: 4470
  - quantity: lateral_timber_timber
    inputs: {d: 8, L: 200, t1: 60, t2: 140, rho_k: 350, M_y: 20300, F_ax: 9432.0, load_to_grain: 0, predrilled: true}
    published: 5730
  - quantity: lateral_timber_timber
    inputs: {d: 8, L: 200, t1: 60, t2: 140, rho_k: 350, M_y: 20300, F_ax: 9432.0, load_to_grain: 90, predrilled: true}
    published: 5140
  - quantity: lateral_timber_timber
    inputs: {d: 8, L: 300, t1: 60, t2: 240, rho_k: 350, M_y: 20300, F_ax: 14672.0, load_to_grain: 0, predrilled: true}
    published: 6740
  - quantity: lateral_timber_timber
    inputs: {d: 8, L: 300, t1: 35, t2: 265, rho_k: 350, M_y: 20300, F_ax: 14672.0, load_to_grain: 90, predrilled: true}
    published: 4650
- source: Limtreboka, example 19
  rules: A bolt between two thick plates, eq. 8.13 mode m, no rope effect
  values:
  - quantity: steel_timber_steel_mode_m
    inputs: {d: 16, t: 190, rho_k: 390, f_u: 800, load_to_grain: 90}
    published: 21500
