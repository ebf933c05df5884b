format: 1
slug: radiating-plate
title: Radiating plate
givens:
  A: {unit: m**2, min: 0.4, max: 3, step: 0.1, textbook: 2}
  epsilon: {min: 0.3, max: 0.95, step: 0.05, textbook: 0.8}
  h: {unit: W/(m**2*K), min: 5, max: 15, step: 1, textbook: 10}
  T_s: {unit: degC, min: 120, max: 480, step: 5, textbook: 300}
  T_room: {unit: degC, min: 12, max: 30, step: 1, textbook: 20}
steps:
  P_rad: epsilon*sigma*A*(T_s**4 - T_room**4)
  P: P_rad + h*A*(T_s - T_room)
statement: A plate ([[A]], [[epsilon]]) at [[T_s]] stands in a room at [[T_room]], with [[h]].
parts:
  - {name: P_rad, unit: W, ask: What power does it radiate?}
  - {name: P, unit: W, ask: What power does it lose in all?}
