import { Individual } from "./individual";
import { NONE, padToVectors, unallocated } from "./memory";

export const POSITION_COUNT: i32 = 256;
// These three are explained in the engine.
export const BROKEN_RULE: f64 = 1048576;
export const UNDECIDED: u8 = 255;
export const NO_GROUP: i32 = 255;

// The engine fills these between `allocate` and `prepare`.
export let capacity = unallocated<i32>();
export let listStart = unallocated<i32>();
export let listSchool = unallocated<u16>();
export let floor = unallocated<u8>();
export let positionCost = unallocated<i32>();
export let nextTwin = unallocated<i32>();
export let nextFriend = unallocated<i32>();
export let group = unallocated<u8>();
export let lowShare = unallocated<f64>();
export let highShare = unallocated<f64>();

export let studentCount: i32 = 0;
/** Also the number of the school that stands for "unplaced". */
export let schoolCount: i32 = 0;
export let nowhere: i32 = 0;
export let listLength = unallocated<u8>();
export let unplacedCost: f64 = 0;
export let costStep: f64 = 0;

export let hasWishes: bool = false;
export let friendsWeight: f64 = 0;
export let balanceWeight: f64 = 0;
/** 0 where balance does not count. */
export let groupCount: i32 = 0;
export let shareScale: f64 = 0;

export let planParent = unallocated<i32>();
export let planMate = unallocated<i32>();
export let planBlock = unallocated<i32>();
export let scoreFaults = unallocated<f64>();
export let scoreUnplaced = unallocated<i32>();
export let scoreCost = unallocated<f64>();
export let population = unallocated<Individual>();
export let children = unallocated<Individual>();

/** Scratch space for a list of students, such as those whom two parents place differently. */
export let selected = unallocated<i32>();
/** By school, a linked list of its students whom the mate places elsewhere. */
export let firstLeaver = unallocated<i32>();
export let nextLeaver = unallocated<i32>();
/** By school, what chain mutation has learned that freeing a seat there costs. */
export let price = unallocated<f64>();

export function allocate(
  students: i32,
  schools: i32,
  entries: i32,
  groups: i32,
  populationSize: i32,
): void {
  studentCount = students;
  schoolCount = schools;
  groupCount = groups;
  capacity = new StaticArray<i32>(schools + 1);
  listStart = new StaticArray<i32>(students + 1);
  listSchool = new StaticArray<u16>(entries);
  listLength = new StaticArray<u8>(padToVectors(students));
  floor = new StaticArray<u8>(students);
  positionCost = new StaticArray<i32>(POSITION_COUNT);
  nextTwin = new StaticArray<i32>(students);
  nextFriend = new StaticArray<i32>(students);
  group = new StaticArray<u8>(students);
  lowShare = new StaticArray<f64>(groups);
  highShare = new StaticArray<f64>(groups);

  planParent = new StaticArray<i32>(populationSize);
  planMate = new StaticArray<i32>(populationSize);
  planBlock = new StaticArray<i32>(populationSize);
  scoreFaults = new StaticArray<f64>(populationSize);
  scoreUnplaced = new StaticArray<i32>(populationSize);
  scoreCost = new StaticArray<f64>(populationSize);
  population = individuals(populationSize);
  children = individuals(populationSize);

  selected = new StaticArray<i32>(students);
  firstLeaver = new StaticArray<i32>(schools + 1);
  nextLeaver = new StaticArray<i32>(students);
  price = new StaticArray<f64>(schools + 1);
}

export function setCosts(firstNonSchool: i32, unplaced: f64, step: f64): void {
  nowhere = firstNonSchool;
  unplacedCost = unplaced;
  costStep = step;
}

export function setWishes(friends: f64, balance: f64, scale: f64): void {
  hasWishes = true;
  friendsWeight = friends;
  balanceWeight = balance;
  shareScale = scale;
}

export function prepareState(): void {
  for (let student = 0; student < studentCount; student++) {
    listLength[student] = u8(listStart[student + 1] - listStart[student] - 1);
  }
  for (let school = 0; school <= schoolCount; school++) {
    firstLeaver[school] = NONE;
    price[school] = capacity[school] === 0 ? Infinity : 0;
  }
}

export function promoteChildren(): void {
  const parents = population;
  population = children;
  children = parents;
}

export function schoolAt(student: i32, position: i32): i32 {
  return listSchool[listStart[student] + position];
}

/** Where a school is in a student's list, or `NONE`. */
export function positionOf(student: i32, school: i32): i32 {
  for (let position = 0; position <= i32(listLength[student]); position++) {
    if (schoolAt(student, position) === school) return position;
  }
  return NONE;
}

/** What a place weighs in the search, where being unplaced outweighs all ranks. */
export function weightAt(student: i32, position: i32): f64 {
  return position === i32(listLength[student]) ? unplacedCost : f64(positionCost[position]);
}

function individuals(count: i32): StaticArray<Individual> {
  const created = new StaticArray<Individual>(count);
  for (let index = 0; index < count; index++) created[index] = new Individual();
  return created;
}
