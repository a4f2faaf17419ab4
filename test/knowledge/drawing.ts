const node = (id: number, label: string, type: string, x: number, y: number) =>
  `<node type="node/const/perm/${type}" idtf="${label}" id="${id}" parent="0" x="${x}" y="${y}"><content type="0"/></node>`;

/** `lida => nrel_river: neman`, with a bend. The ends that it gives for its lines are stale, as they are in real files. */
export const DRAWING = `<?xml version="1.0" encoding="UTF-8"?>
<GWF version="2.0"><staticSector>
${node(1, 'lida', 'general', 100, 100)}
${node(2, 'neman', 'general', 400, 200)}
${node(3, 'nrel_river', 'relation', 175, 40)}
<pair type="pair/const/-/perm/orient" idtf="" id="4" parent="0" id_b="1" id_e="2" b_x="0" b_y="0" e_x="0" e_y="0">
  <points><point x="400" y="100"/></points>
</pair>
<pair type="pair/const/pos/perm/orient/membership" idtf="" id="5" parent="0" id_b="3" id_e="4" dotEBalance="0.216"/>
</staticSector></GWF>
`;
