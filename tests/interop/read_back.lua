-- Runs in a Luanti server. Compares the exported map with the exported schematic as Luanti reads each, checks
-- the light against Luanti's own, and lists the nodes.
local world = minetest.get_worldpath()
local low = vector.new(820, 52, 1289)
local high = vector.new(859, 90, 1329)

local function read_map()
	local map = VoxelManip(low, high)
	local first, last = map:get_emerged_area()
	return VoxelArea:new({MinEdge = first, MaxEdge = last}), map:get_data(), map:get_param2_data(), map:get_light_data()
end

-- In place of the map's own nodes, which are cleared first.
local function read_schematic()
	local map = VoxelManip(low, high)
	local ids = map:get_data()
	for index in ipairs(ids) do
		ids[index] = minetest.CONTENT_UNKNOWN
	end
	map:set_data(ids)
	minetest.place_schematic_on_vmanip(map, low, world .. "/out.mts", "0", {}, true)
	return map:get_data(), map:get_param2_data()
end

local function check()
	local area, ids, param2, light = read_map()
	minetest.fix_light(low, high)
	local _, _, _, own_light = read_map()
	local placed_ids, placed_param2 = read_schematic()
	local rows, wrong, open, unlit, count = {"x,y,z,block"}, 0, 0, 0, 0
	for index in area:iterp(low, high) do
		count = count + 1
		local name = minetest.get_name_from_content_id(ids[index])
		if ids[index] ~= placed_ids[index] or param2[index] ~= placed_param2[index] or not minetest.registered_nodes[name] then
			wrong = wrong + 1
		end
		if name == "air" then
			open = open + 1
			unlit = unlit + (math.abs(light[index] % 16 - own_light[index] % 16) > 2 and 1 or 0)
		else
			local pos = area:position(index)
			rows[#rows + 1] = ("%d,%d,%d,%s"):format(pos.x, pos.y, -pos.z, name)
		end
	end
	minetest.safe_file_write(world .. "/nodes.csv", table.concat(rows, "\n"))
	minetest.safe_file_write(world .. "/verdict.txt", ("Luanti %s: %d of %d nodes differ, and %d of %d in the air are lit otherwise\n")
		:format(wrong == 0 and unlit < open / 100 and "agrees" or "disagrees", wrong, count, unlit, open))
	minetest.request_shutdown()
end

minetest.after(0, check)
