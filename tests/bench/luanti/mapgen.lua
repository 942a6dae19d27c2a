-- A server mod: times the generation and lighting of 560x240x560 nodes, which is 7x3x7 whole chunks.
minetest.after(1, function()
	local start = minetest.get_us_time()
	minetest.emerge_area({x = -272, y = -112, z = -272}, {x = 287, y = 127, z = 287}, function(_, _, left)
		if left == 0 then
			minetest.log("action", ("measured_ms %.0f"):format((minetest.get_us_time() - start) / 1000))
			minetest.request_shutdown()
		end
	end)
end)
