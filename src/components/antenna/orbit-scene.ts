// The WebGL half of orbit-view, in a module of its own so that three.js loads only when it can be used.
import {
  AmbientLight,
  Color,
  type ColorRepresentation,
  DirectionalLight,
  DoubleSide,
  LatheGeometry,
  Mesh,
  MeshLambertMaterial,
  type MeshLambertMaterialParameters,
  OrthographicCamera,
  PlaneGeometry,
  Scene,
  Vector2,
  WebGLRenderer
} from "three";
import {toRadians} from "../../lib/antenna/units.js";
import {HALF_VIEW, type Profile, type Section, type Solids, type Viewpoint} from "./orbit-solids.js";

/** A third of the pattern is cut away, to show its lobes and the antenna inside. */
const CUT = {from: toRadians(60), length: toRadians(240)};

export function sceneOn(
  canvas: HTMLCanvasElement,
  context: WebGL2RenderingContext
): (solids: Solids, viewpoint: Viewpoint) => Node {
  const renderer = new WebGLRenderer({canvas, context});
  const camera = new OrthographicCamera();
  const lamp = new DirectionalLight("white", 1.7);
  const scene = new Scene().add(new AmbientLight("white", 1.5), lamp);
  let shown: {solids: Solids; meshes: Mesh[]} | undefined;
  renderer.setPixelRatio(Math.min(2, devicePixelRatio));
  renderer.setClearAlpha(0);

  return (solids, {width, height, azimuthDeg, elevationDeg}) => {
    if (shown?.solids !== solids) {
      for (const mesh of shown?.meshes ?? []) mesh.removeFromParent().geometry.dispose();
      shown = {solids, meshes: meshesOf(solids)};
      scene.add(...shown.meshes);
    }
    const unit = (2 * HALF_VIEW) / Math.min(width, 1.5 * height);
    Object.assign(camera, {
      left: (-unit * width) / 2,
      right: (unit * width) / 2,
      top: 0.55 * unit * height,
      bottom: -0.45 * unit * height
    });
    camera.position.setFromSphericalCoords(4, toRadians(90 - elevationDeg), toRadians(azimuthDeg));
    camera.lookAt(0, 0, 0);
    camera.updateProjectionMatrix();
    lamp.position.setFromSphericalCoords(4, toRadians(45), toRadians(azimuthDeg - 40));
    if (canvas.style.width !== `${width}px`) renderer.setSize(width, height);
    renderer.render(scene, camera);
    return canvas;
  };
}

const WHOLE = {from: 0, length: 2 * Math.PI};

const surface = (paint: MeshLambertMaterialParameters): MeshLambertMaterial =>
  new MeshLambertMaterial({side: DoubleSide, ...paint});

function turned(profile: Profile, material: MeshLambertMaterial, {from, length} = WHOLE): Mesh {
  const points = profile.map(([rho, z]) => new Vector2(rho, z));
  return new Mesh(new LatheGeometry(points, 72, from, length), material);
}

/** A ring of rectangular section, with its two cut faces unless it is whole. */
function ring({inner, outer, bottom, top}: Section, color: ColorRepresentation, arc = WHOLE): Mesh[] {
  const material = surface({color, flatShading: true});
  // prettier-ignore
  const outline: Profile = [[outer, bottom], [outer, top], [inner, top], [inner, bottom], [outer, bottom]];
  const faces = (arc === WHOLE ? [] : [arc.from, arc.from + arc.length]).map((angle) => {
    const face = new PlaneGeometry(outer - inner, top - bottom).translate((inner + outer) / 2, (bottom + top) / 2, 0);
    return new Mesh(face.rotateY(angle - Math.PI / 2), material);
  });
  return [turned(outline, material, arc), ...faces];
}

function meshesOf({rings, isCutOpen, groundRadius, probeHeight, pattern}: Solids): Mesh[] {
  const tint = (shade: number, i: number): Color =>
    new Color("#d5ece8").lerp(new Color("#0d6a62"), Math.min(1, 0.25 + shade + 0.05 * (i % 2)));
  return [
    ...ring({inner: 0, outer: groundRadius, bottom: -0.015, top: 0}, "#9d968a"),
    ...rings.flatMap((section, i) => ring(section, tint(section.shade, i), isCutOpen ? CUT : WHOLE)),
    ...ring({inner: 0, outer: 0.006, bottom: 0, top: probeHeight}, "#6b4a1f"),
    turned(pattern, surface({color: "#d9583f", transparent: true, opacity: 0.62, depthWrite: false}), CUT)
  ];
}
