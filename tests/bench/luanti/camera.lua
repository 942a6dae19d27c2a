-- A server mod: holds the player's eye at the setting loam_camera, given as Loam's X,Y,Z,YAW,PITCH.
local x, y, z, yaw, pitch = unpack(minetest.settings:get("loam_camera"):split(","))

minetest.register_on_joinplayer(function(player)
	player:set_physics_override({gravity = 0, speed = 0})
	player:hud_set_flags({hotbar = false, wielditem = false, crosshair = false})
	minetest.after(1, function()
		player:set_pos({x = x - 0.5, y = y - 0.5 - player:get_properties().eye_height, z = -z - 0.5})
		player:set_look_horizontal(math.rad(-yaw))
		player:set_look_vertical(math.rad(-pitch))
	end)
end)
