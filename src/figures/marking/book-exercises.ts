// Every exercise of the book, for marking. A page's exercises that depend on its data are made from the same data here.
import type {Exercise} from "../../components/frame/exercises.js";
import type {Printed} from "../../components/thesis/printed.js";
import {beyondExercises} from "../beyond/exercises.js";
import {chapterExercises as coverageExercises} from "../chapter-1/coverage.js";
import * as chapter2 from "../chapter-2/exercises.js";
import * as chapter3 from "../chapter-3/exercises.js";
import * as chapter4Designs from "../chapter-4/design-exercises.js";
import * as chapter4Models from "../chapter-4/model-exercises.js";
import * as chapter5 from "../chapter-5/exercises.js";
import * as feedAndWave from "../feed-and-wave/exercises.js";
import * as primer from "../primer/exercises.js";
import * as solver from "../solver/exercises.js";
import * as surfaceWave from "../surface-wave/exercises.js";
import {worthExercises} from "../worth-building/exercises.js";

export interface BookData {
  introduction: Parameters<typeof coverageExercises>[0];
  printed: Printed;
  studies: Parameters<typeof beyondExercises>[0];
}

const isExercise = (value: unknown): value is Exercise => "judge" in Object(value);

export function bookExercises({introduction, printed, studies}: BookData): Exercise[] {
  const groups: object[] = [
    primer,
    coverageExercises(introduction),
    surfaceWave,
    chapter2,
    chapter3,
    chapter4Models,
    chapter4Designs,
    feedAndWave,
    chapter5,
    [chapter5.drillExercise(printed)],
    beyondExercises(studies),
    worthExercises,
    solver
  ];
  return groups.flatMap(Object.values).filter(isExercise);
}
